package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Exposure;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Fault;
import dev.phrasebook.internal.rule.UnsafeHtml;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Checks that a catalogue's texts suit the way in which templates show them. */
public final class TemplateChecks {
  private final CheckedCatalog catalog;
  private final Tag defaultLocale;
  private final Findings findings;

  /** Takes the catalogue that passed the other checks. */
  public TemplateChecks(CheckedCatalog catalog, Findings findings) {
    this.catalog = catalog;
    this.defaultLocale = catalog.settings().defaultLocale();
    this.findings = findings;
  }

  /** Reports each translation that shows one of the arguments which a template does not pass. */
  public void reportStrays(String key, Set<String> unsupplied) {
    for (Tag locale : catalog.messages().keySet()) {
      Definition text = catalog.endOf(locale, key);
      for (String name : unsupplied) {
        if (text != null && text.message().names().contains(name)) {
          String placeholder = "%{" + name + "}";
          String message =
              "uses %s, which %s does not, and a template passes no value for it. Remove it."
                  .formatted(placeholder, defaultLocale);
          report(locale, key, text, new Fault(Check.WRONG_ARGUMENTS, "", placeholder, message));
        }
      }
    }
  }

  /**
   * Records where each key is shown unescaped, and drops the translations that are unsafe there.
   */
  public CheckedCatalog exposed(Map<String, Set<Exposure>> exposures) {
    if (exposures.isEmpty()) {
      return catalog;
    }
    Map<Tag, Map<String, Definition>> messages = new LinkedHashMap<>();
    for (Tag locale : catalog.messages().keySet()) {
      Map<String, Definition> fit = new LinkedHashMap<>(catalog.of(locale));
      exposures.forEach(
          (key, places) -> {
            Definition text = fit.get(key);
            // The default locale has nothing to fall back on.
            if (text != null && !fits(locale, key, text, places) && !locale.equals(defaultLocale)) {
              fit.remove(key);
            }
          });
      messages.put(locale, fit);
    }
    Signatures signatures =
        new Signatures(
            catalog.signatures().all().stream()
                .map(each -> each.withExposures(exposures.getOrDefault(each.key(), Set.of())))
                .toList());
    return new CheckedCatalog(catalog.settings(), signatures, messages, catalog.root());
  }

  private boolean fits(Tag locale, String key, Definition text, Set<Exposure> places) {
    int id = catalog.signatures().idOf(key);
    Signature signature = id < 0 ? Shapes.signature(key, text) : catalog.signatures().get(id);
    Definition original = catalog.endOf(defaultLocale, key);
    CandidateMessage candidate =
        new CandidateMessage(
            text.message(),
            locale,
            signature.withExposures(places),
            original == null ? null : original.message(),
            defaultLocale);
    boolean fits = true;
    for (Fault fault : candidate.faults()) {
      if (fault.check() == Check.UNESCAPED_TEXT && report(locale, key, text, fault)) {
        fits = false;
      }
    }
    for (String part : signature.fixedParts().keySet()) {
      if (locale.equals(defaultLocale) && UnsafeHtml.showsInsideTag(text.message(), part)) {
        String message =
            "is shown unescaped, and has a part inside a tag, where its translations are not checked. Write it out there.";
        report(locale, key, text, new Fault(Check.UNESCAPED_TEXT, "", "%{" + part + "}", message));
      }
    }
    return fits;
  }

  /** Returns false if the settings waive the fault, for this text or for the key's uses. */
  private boolean report(Tag locale, String key, Definition text, Fault fault) {
    String path = Keys.join(key, fault.form());
    if (findings.policy().silences(fault.check(), locale, path)
        || findings.policy().silences(fault.check(), defaultLocale, key)) {
      return false;
    }
    findings.entry(
        fault.check(),
        locale,
        path,
        text.place(fault.form(), fault.culprit()),
        fault.forDevelopers());
    return true;
  }
}
