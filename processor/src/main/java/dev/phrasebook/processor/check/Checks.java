package dev.phrasebook.processor.check;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Fault;
import dev.phrasebook.internal.rule.Fit;
import dev.phrasebook.processor.model.CheckedCatalog;
import dev.phrasebook.processor.model.Definition;
import dev.phrasebook.processor.model.Entry;
import dev.phrasebook.processor.model.Finding;
import dev.phrasebook.processor.model.Findings;
import dev.phrasebook.processor.model.LocaleTrees;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs every check, and keeps the messages that pass. */
public final class Checks {
  private final DefaultLocale original;
  private final Findings findings;

  private Checks(DefaultLocale original, Findings findings) {
    this.original = original;
    this.findings = findings;
  }

  /** Checks all locales against the default one. */
  public static CheckedCatalog run(LocaleTrees trees, Findings findings) {
    Tag defaultLocale = trees.settings().defaultLocale();
    DefaultLocale original =
        new DefaultLocale(defaultLocale, trees.roots().get(defaultLocale), findings);
    Checks checks = new Checks(original, findings);
    Map<Tag, Map<String, Definition>> messages = new LinkedHashMap<>();
    messages.put(defaultLocale, checks.usable(defaultLocale, original.definitions()));
    if (!trees.roots().containsKey(defaultLocale) && !trees.incomplete().contains(defaultLocale)) {
      reportNoDefault(trees, findings);
    }
    // Without the whole default locale, translations would be blamed for its gaps.
    if (!trees.incomplete().contains(defaultLocale)) {
      trees
          .roots()
          .forEach(
              (locale, root) ->
                  messages.computeIfAbsent(locale, unused -> checks.translation(locale, root)));
    }
    Signatures signatures = original.signatures();
    return new CheckedCatalog(
        trees.settings(), signatures, messages, Accessors.of(original, signatures, findings));
  }

  /** An empty folder is a fine start, but translations without their original are a mistake. */
  private static void reportNoDefault(LocaleTrees trees, Findings findings) {
    if (!trees.roots().isEmpty()) {
      findings.addAll(
          List.of(
              new Finding(
                  Check.MISSING_KEY,
                  Check.Level.ERROR,
                  "",
                  null,
                  "The default locale "
                      + trees.settings().defaultLocale()
                      + " has no texts, while "
                      + trees.roots().keySet()
                      + " do. Add its file, or choose another default locale.")));
    }
  }

  private Map<String, Definition> translation(Tag locale, Entry.Group root) {
    Map<String, Definition> definitions = Translation.definitions(locale, root, original, findings);
    Links links = new Links(locale, definitions, original.definitions(), findings);
    links
        .resolve()
        .forEach(
            (key, end) -> {
              if (!linkFits(locale, key, end, links)) {
                definitions.remove(key);
              }
            });
    return usable(locale, definitions);
  }

  private boolean linkFits(Tag locale, String key, String end, Links links) {
    Signature signature = original.signature(key);
    Definition target = requireNonNull(links.definitionOf(end));
    if (signature == null ? !original.isNamespace(key) : signature.canShow(target.message())) {
      return true;
    }
    findings.entry(
        Check.BAD_LINK,
        locale,
        key,
        requireNonNull(links.definitionOf(key)).place("", ""),
        "links to "
            + end
            + ", which has another shape or needs arguments that "
            + original.tag()
            + " does not supply here. Write the text instead.");
    return false;
  }

  private Map<String, Definition> usable(Tag locale, Map<String, Definition> definitions) {
    Map<String, Definition> usable = new LinkedHashMap<>(2 * definitions.size());
    definitions.forEach(
        (key, definition) -> {
          Signature signature = original.signature(key);
          if (signature == null) {
            signature = Inference.signature(key, definition);
          }
          // The default locale has nothing to fall back on, so its faulty messages stay.
          if (fits(locale, signature, definition) || locale.equals(original.tag())) {
            Message bound = definition.message().bind(signature);
            usable.put(key, new Definition(bound, definition.entry()));
          }
        });
    return usable;
  }

  private boolean fits(Tag locale, Signature signature, Definition definition) {
    Definition model = original.definitions().get(signature.key());
    Fit fit =
        new Fit(
            definition.message(),
            locale,
            signature,
            model == null ? null : model.message(),
            original.tag());
    boolean fits = true;
    for (Fault fault : fit.faults()) {
      findings.entry(
          fault.check(),
          locale,
          Keys.join(signature.key(), fault.form()),
          definition.place(fault.form(), fault.culprit()),
          fault.message());
      fits = false;
    }
    return fits;
  }
}
