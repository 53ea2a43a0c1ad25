package dev.phrasebook.analysis.check;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.work.Workers;
import dev.phrasebook.internal.locale.Fallbacks;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.CountedForm;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.rule.Check;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds a locale's missing keys, and its extra keys that the default locale lacks. */
public final class Coverage {
  private static final int SHOWN = 8;

  private final CheckedCatalog catalog;
  private final Map<Tag, List<String>> skipped;
  private final Policy policy;
  private final List<String> translatable = new ArrayList<>();

  /** For each key that is named like a plural form, the other key that a translation may have. */
  private final Map<String, String> counted = new HashMap<>();

  /** Covers the locales of a catalogue. */
  public Coverage(CheckedCatalog catalog, Policy policy) {
    this(catalog, Map.of(), policy);
  }

  /** Also covers skipped locales, of which only the keys are known. */
  Coverage(CheckedCatalog catalog, Map<Tag, List<String>> skipped, Policy policy) {
    this.catalog = catalog;
    this.skipped = skipped;
    this.policy = policy;
    catalog
        .of(catalog.settings().defaultLocale())
        .forEach(
            (key, definition) -> {
              if (!isEmpty(definition.message())) {
                translatable.add(key);
              }
              if (PluralForm.ofKey(Keys.last(key)) != null) {
                counted.put(key, new CountedForm(key).storedName());
              }
            });
  }

  private static boolean isEmpty(Message message) {
    return message instanceof Template text
        ? text.head().isEmpty() && text.source().isEmpty()
        : message.texts().isEmpty();
  }

  /** The keys to translate into a locale: not links, empty texts or what the settings ignore. */
  public List<String> expected(Tag locale) {
    List<String> keys = new ArrayList<>(translatable);
    if (policy.ignored().containsKey(Check.MISSING_KEY)) {
      keys.removeIf(key -> policy.ignores(Check.MISSING_KEY, locale, key));
    }
    return keys;
  }

  /** The expected keys that neither the locale nor a fallback in the same language has. */
  public List<String> missing(Tag locale) {
    LocaleSettings settings = catalog.settings();
    List<String> missing = expected(locale);
    for (Tag relative : Fallbacks.chain(locale, settings)) {
      if (relative.isSameLanguage(locale) || relative.equals(locale)) {
        Collection<String> keys = keysOf(relative);
        Set<String> own = keys instanceof Set<String> set ? set : new HashSet<>(keys);
        missing.removeIf(own::contains);
        missing.removeIf(key -> counted.containsKey(key) && own.contains(counted.get(key)));
      }
    }
    return missing;
  }

  /** The keys of a locale's messages that the default locale does not have. */
  public List<String> extra(Tag locale) {
    return keysOf(locale).stream()
        .filter(key -> catalog.signatures().idOf(key) < 0 && !isFormOfNamespace(key))
        .toList();
  }

  private Collection<String> keysOf(Tag locale) {
    List<String> keys = skipped.get(locale);
    return keys != null ? keys : catalog.of(locale).keySet();
  }

  /**
   * Whether a key such as {@code report.few} is read by a lookup of {@code report} with a count.
   */
  private boolean isFormOfNamespace(String key) {
    String form = Keys.normalize(key);
    int other = catalog.signatures().idOf(Keys.join(Keys.parent(form), PluralForm.OTHER.key()));
    return PluralForm.ofKey(Keys.last(form)) != null
        && other >= 0
        && catalog.signatures().get(other).isCounted();
  }

  void report(Set<Tag> incomplete, Findings findings, Workers workers) {
    Tag defaultLocale = catalog.settings().defaultLocale();
    workers.inOrder(
        catalog.settings().offered().stream()
            .filter(locale -> !locale.equals(defaultLocale) && !incomplete.contains(locale))
            .toList(),
        locale -> report(locale, findings.blank()),
        (locale, found) -> findings.addAll(found));
  }

  void reportMissing(Tag locale, Findings findings) {
    List<String> missing = missing(locale);
    if (!missing.isEmpty()) {
      findings.listing(
          Check.MISSING_KEY,
          locale,
          missing,
          "lacks "
              + list(locale, missing)
              + ". Translate "
              + them(missing)
              + "; until then another language is shown.");
    }
  }

  private Findings report(Tag locale, Findings findings) {
    Tag defaultLocale = catalog.settings().defaultLocale();
    reportMissing(locale, findings);
    List<String> extra =
        extra(locale).stream()
            .filter(key -> !isReadByFormats(key) && !policy.ignores(Check.EXTRA_KEY, locale, key))
            .toList();
    if (!extra.isEmpty()) {
      findings.listing(
          Check.EXTRA_KEY,
          locale,
          extra,
          "has, unlike "
              + defaultLocale
              + ", "
              + list(locale, extra)
              + ". Delete "
              + them(extra)
              + ", or add to "
              + defaultLocale
              + ".");
    }
    return findings;
  }

  /** Whether the runtime's formats read this key, so that it is in use with no call. */
  public static boolean isReadByFormats(String key) {
    return Stream.of("date.", "time.", "datetime.", "number.", "support.array.", "i18n.")
        .anyMatch(key::startsWith);
  }

  /** Counts keys and names the first few, for a finding that stays on one line. */
  public static String list(Tag locale, List<String> keys) {
    return Limits.show(keys.size())
        + (keys.size() == 1 ? " key: " : " keys: ")
        + keys.stream().limit(SHOWN).map(key -> locale + "." + key).collect(joining(", "))
        + (keys.size() > SHOWN ? " and " + Limits.show(keys.size() - SHOWN) + " more" : "");
  }

  private static String them(List<String> keys) {
    return keys.size() == 1 ? "it" : "them";
  }
}
