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
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The translations that somebody should read. One is outdated if its source has changed since it
 * was confirmed, while it has not, and unreviewed if only a machine has confirmed it.
 *
 * @param complete whether every file of confirmations could be read
 */
public record PendingReviews(Map<Tag, InLocale> byLocale, boolean complete) {
  /** What folders without confirmations have. */
  public static final PendingReviews NONE = new PendingReviews(Map.of(), true);

  /** The confirmations of one locale's outdated and unreviewed translations, by key. */
  public record InLocale(
      Map<String, Confirmation> outdated, Map<String, Confirmation> unreviewed) {}

  private record Comparison(InLocale pending, List<UnreadableFile> damaged) {}

  /**
   * Compares the folders' confirmations with a catalogue, and reports.
   *
   * @param skipped the checksums by key of each locale whose messages are not in the catalogue
   */
  public static PendingReviews find(
      List<Path> folders,
      CheckedCatalog catalog,
      Map<Tag, Map<String, Integer>> skipped,
      Findings findings) {
    if (folders.stream().noneMatch(ConfirmationFile::areKeptIn)) {
      return NONE;
    }
    Map<String, Integer> sources = Confirmation.sources(catalog);
    Map<Tag, InLocale> byLocale = new HashMap<>();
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
              byLocale.put(locale, comparison.pending());
              damaged.addAll(comparison.damaged());
            });
    damaged.forEach(file -> file.reportTo(findings));
    PendingReviews found = new PendingReviews(byLocale, damaged.isEmpty());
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
    confirmations.removeIf(
        each ->
            !sources.containsKey(each.key())
                || !Objects.equals(each.translation(), translations.apply(each.key())));
    return new Comparison(pending(confirmations, sources), damaged);
  }

  private static @Nullable Integer checksum(@Nullable Definition definition) {
    return definition == null ? null : Confirmation.checksum(definition.message());
  }

  /**
   * Judges the lines of today's translations. Of several for a key, one with today's source wins,
   * and then a person's, so a merge may keep both sides.
   */
  private static InLocale pending(List<Confirmation> lines, Map<String, Integer> sources) {
    Predicate<Confirmation> isOutdated =
        each -> !Objects.equals(each.source(), sources.get(each.key()));
    BinaryOperator<Confirmation> winner =
        BinaryOperator.minBy(
            Comparator.<Confirmation, Boolean>comparing(isOutdated::test)
                .thenComparing(Confirmation::unreviewed));
    Map<String, Confirmation> byKey = new HashMap<>();
    lines.forEach(each -> byKey.merge(each.key(), each, winner));
    InLocale pending = new InLocale(new TreeMap<>(), new TreeMap<>());
    for (Confirmation each : byKey.values()) {
      if (isOutdated.test(each)) {
        pending.outdated().put(each.key(), each);
      }
      if (each.unreviewed()) {
        pending.unreviewed().put(each.key(), each);
      }
    }
    return pending;
  }

  /** Returns what is pending in a locale, whatever the settings ignore. */
  public InLocale of(Tag locale) {
    return byLocale.getOrDefault(locale, new InLocale(Map.of(), Map.of()));
  }

  /** Returns the keys of a locale's outdated translations, but for those that are ignored. */
  public List<String> outdated(Tag locale, Policy policy) {
    return of(locale).outdated().keySet().stream()
        .filter(key -> !policy.ignores(Check.OUTDATED_TRANSLATION, locale, key))
        .toList();
  }

  /** Returns the keys of a locale's unreviewed translations, but for those that are ignored. */
  public List<String> unreviewed(Tag locale, Policy policy) {
    return of(locale).unreviewed().keySet().stream()
        .filter(key -> !policy.ignores(Check.UNREVIEWED_TRANSLATION, locale, key))
        .toList();
  }

  private void report(Tag locale, Findings findings) {
    List<String> outdated = outdated(locale, findings.policy());
    if (!outdated.isEmpty()) {
      findings.listing(
          Check.OUTDATED_TRANSLATION,
          locale,
          outdated,
          "translates an earlier source in "
              + Coverage.list(locale, outdated)
              + ". Translate again, or run confirm with the keys that still hold.");
    }
    List<String> unreviewed = unreviewed(locale, findings.policy());
    if (!unreviewed.isEmpty()) {
      findings.listing(
          Check.UNREVIEWED_TRANSLATION,
          locale,
          unreviewed,
          "has a machine's translation in "
              + Coverage.list(locale, unreviewed)
              + ". Hand them out with export --unreviewed, or run confirm with the keys that are right.");
    }
  }
}
