package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Extension;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.analysis.model.LocaleTrees;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Spelling;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks folders that extend a library. Each locale is a translation, even the default one. */
public final class ExtensionChecks {
  private final Library library;
  private final Tag defaultLocale;
  private final Findings findings;
  private final Map<Tag, Map<String, Definition>> own = new LinkedHashMap<>();
  private final Extension extension;
  private final CheckedCatalog catalog;

  /** Runs the checks. */
  public ExtensionChecks(LocaleTrees trees, Library library, Findings findings) {
    this.library = library;
    this.defaultLocale = library.settings().defaultLocale();
    this.findings = findings;
    DefaultLocale original = new DefaultLocale(library, findings);
    Checks checks = new Checks(original, findings);
    KeyStrings keys = new KeyStrings(original.definitions());
    Set<Tag> locales = new LinkedHashSet<>(List.of(defaultLocale));
    locales.addAll(trees.roots().keySet());
    for (Tag locale : locales) {
      Entry.Group root = trees.roots().get(locale);
      Map<String, Definition> inherited = served(defaultLocale);
      inherited.putAll(served(locale));
      own.put(locale, root == null ? Map.of() : checks.translation(locale, root, keys, inherited));
    }
    extension = new Extension(library, trees.settings(), own);

    LocaleSettings settings = library.settings().extendedBy(trees.settings());
    Map<Tag, Map<String, Definition>> served = new LinkedHashMap<>();
    settings.locales().forEach(locale -> served.put(locale, served(locale)));
    Accessor.Namespace root = Accessors.of(original, library.signatures(), findings.blank());
    catalog = new CheckedCatalog(settings, library.signatures(), served, root);

    Coverage whole = new Coverage(catalog, findings.policy());
    Coverage added =
        new Coverage(
            new CheckedCatalog(settings, library.signatures(), own, root), findings.policy());
    for (Tag locale : locales) {
      if (settings.offered().contains(locale) && !trees.incomplete().contains(locale)) {
        whole.reportMissing(locale, findings);
      }
      added.extra(locale).forEach(key -> reportExtra(locale, key));
    }
  }

  /** What the folders add. */
  public Extension extension() {
    return extension;
  }

  /** The library's catalogue as it will be served. */
  public CheckedCatalog catalog() {
    return catalog;
  }

  /** As in any catalogue, the default locale's keys are those that have signatures. */
  private Map<String, Definition> served(Tag locale) {
    Map<String, Definition> served = new LinkedHashMap<>(library.of(locale));
    served.putAll(own.getOrDefault(locale, Map.of()));
    if (locale.equals(defaultLocale)) {
      served.keySet().retainAll(library.of(locale).keySet());
    }
    return served;
  }

  private void reportExtra(Tag locale, String key) {
    Definition definition = own.getOrDefault(locale, Map.of()).get(key);
    if (definition != null
        && !library.of(locale).containsKey(key)
        && !Coverage.isReadByFormats(key)) {
      String suggestion = Spelling.suggestion(key, library.of(defaultLocale).keySet());
      findings.entry(
          Check.EXTRA_KEY,
          locale,
          key,
          definition.entry().origin().keyPlace(),
          "is no key of "
              + library.className()
              + "."
              + (suggestion.isEmpty() ? " Delete it, or move it to your own texts." : suggestion));
    }
  }
}
