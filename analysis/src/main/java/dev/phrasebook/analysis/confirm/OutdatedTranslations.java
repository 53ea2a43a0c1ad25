package dev.phrasebook.analysis.confirm;

import dev.phrasebook.analysis.check.Coverage;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.read.UnreadableFile;
import dev.phrasebook.analysis.work.Workers;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The translations whose source has changed since they were confirmed, while they have not.
 *
 * @param byLocale their confirmations, by key
 * @param complete whether every file of confirmations could be read
 */
public record OutdatedTranslations(Map<Tag, Map<String, Confirmation>> byLocale, boolean complete) {
  /** What folders without confirmations have. */
  public static final OutdatedTranslations NONE = new OutdatedTranslations(Map.of(), true);

  private record Comparison(Map<String, Confirmation> outdated, List<UnreadableFile> damaged) {}

  /**
   * Compares the folders' confirmations with a catalogue, and reports.
   *
   * @param skipped the checksums by key of each locale whose messages are not in the catalogue
   */
  public static OutdatedTranslations find(
      List<Path> folders,
      CheckedCatalog catalog,
      Map<Tag, Map<String, Integer>> skipped,
      Findings findings) {
    if (folders.stream().noneMatch(ConfirmationFile::areKeptIn)) {
      return NONE;
    }
    Map<String, Integer> sources = Confirmation.sources(catalog);
    Map<Tag, Map<String, Confirmation>> byLocale = new HashMap<>();
    List<UnreadableFile> damaged = new ArrayList<>();
    Workers.available()
        .inOrder(
            catalog.settings().locales().stream()
                .filter(locale -> !locale.equals(catalog.settings().defaultLocale()))
                .toList(),
            locale -> {
              Map<String, Integer> known = skipped.get(locale);
              Map<String, Definition> messages = catalog.of(locale);
              return compare(
                  folders,
                  locale,
                  sources,
                  key -> known != null ? known.get(key) : checksum(messages.get(key)));
            },
            (locale, comparison) -> {
              byLocale.put(locale, comparison.outdated());
              damaged.addAll(comparison.damaged());
            });
    damaged.forEach(file -> file.reportTo(findings));
    OutdatedTranslations found = new OutdatedTranslations(byLocale, damaged.isEmpty());
    catalog.settings().offered().forEach(locale -> found.report(locale, findings));
    return found;
  }

  private static Comparison compare(
      List<Path> folders,
      Tag locale,
      Map<String, Integer> sources,
      Function<String, @Nullable Integer> translations) {
    List<Confirmation> confirmations = new ArrayList<>();
    List<UnreadableFile> damaged = new ArrayList<>();
    for (Path folder : folders) {
      try {
        confirmations.addAll(ConfirmationFile.read(folder, locale).confirmations());
      } catch (UnreadableFile e) {
        damaged.add(e);
      }
    }
    return new Comparison(outdated(confirmations, sources, translations), damaged);
  }

  private static @Nullable Integer checksum(@Nullable Definition definition) {
    return definition == null ? null : Confirmation.checksum(definition.message());
  }

  /** Of several lines for a key, one with today's texts wins, so a merge may keep both sides. */
  private static Map<String, Confirmation> outdated(
      List<Confirmation> confirmations,
      Map<String, Integer> sources,
      Function<String, @Nullable Integer> translations) {
    Map<String, Confirmation> outdated = new TreeMap<>();
    for (Confirmation each : confirmations) {
      Integer source = sources.get(each.key());
      if (source != null && source != each.source() && isUnedited(each, translations)) {
        outdated.put(each.key(), each);
      }
    }
    for (Confirmation each : confirmations) {
      if (outdated.containsKey(each.key())
          && Integer.valueOf(each.source()).equals(sources.get(each.key()))
          && isUnedited(each, translations)) {
        outdated.remove(each.key());
      }
    }
    return outdated;
  }

  private static boolean isUnedited(
      Confirmation confirmation, Function<String, @Nullable Integer> translations) {
    return Integer.valueOf(confirmation.translation())
        .equals(translations.apply(confirmation.key()));
  }

  /** Returns the confirmations of a locale's outdated translations, by key. */
  public Map<String, Confirmation> of(Tag locale) {
    return byLocale.getOrDefault(locale, Map.of());
  }

  /** Returns the keys of a locale's outdated translations, but for those that are ignored. */
  public List<String> keys(Tag locale, Policy policy) {
    return of(locale).keySet().stream()
        .filter(key -> !policy.ignores(Check.OUTDATED_TRANSLATION, locale, key))
        .toList();
  }

  private void report(Tag locale, Findings findings) {
    List<String> keys = keys(locale, findings.policy());
    if (!keys.isEmpty()) {
      findings.listing(
          Check.OUTDATED_TRANSLATION,
          locale,
          keys,
          "translates an earlier source in "
              + Coverage.list(locale, keys)
              + ". Translate again, or run confirm with the keys that still hold.");
    }
  }
}
