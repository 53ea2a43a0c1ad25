package dev.phrasebook.cli.report;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.TranslatorNotes;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.rule.Check;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the report shows. */
final class ReportData {
  /**
   * What the page knows of a locale before it reads the rows.
   *
   * @param bar how many of the expected keys have each state as their most pressing one
   * @param open the expected keys that are missing or outdated
   * @param flagged the rows that the overview lists
   */
  record Summary(
      String tag,
      String name,
      String ownName,
      boolean rtl,
      Map<LocaleRows.State, Long> bar,
      int expected,
      long open,
      List<List<Object>> flagged) {}

  record Remark(
      String level, String check, String locale, String key, String place, String message) {}

  private final Analysis analysis;
  private final TranslatorNotes hints;
  private final List<String> keys;
  private final List<Remark> findings;

  ReportData(Analysis analysis) {
    this.analysis = analysis;
    hints = TranslatorNotes.of(analysis);
    keys = List.copyOf(analysis.messages(analysis.defaultLocale()).keySet());
    // Notes only sum up what the rows show.
    findings =
        analysis.findings().all().stream()
            .filter(finding -> finding.level() != Check.Level.NOTE || finding.place() != null)
            .map(this::remark)
            .toList();
  }

  List<String> keys() {
    return keys;
  }

  List<Remark> findings() {
    return findings;
  }

  /** A locale's findings by key, without those about the whole locale. */
  Map<String, List<Remark>> findings(Tag locale) {
    return findings.stream()
        .filter(remark -> remark.locale().equals(locale.toString()) && !remark.key().isEmpty())
        .collect(groupingBy(Remark::key, LinkedHashMap::new, toList()));
  }

  /** The default locale first. */
  List<Tag> locales() {
    Stream<Tag> all = analysis.knownLocales().stream().sorted(comparing(Tag::id));
    return Stream.concat(Stream.of(analysis.defaultLocale()), all).distinct().toList();
  }

  /** What a translator should know of the keys with formats or ordinals, by their position. */
  Map<Integer, List<String>> hints(Tag locale) {
    Map<Integer, List<String>> byPosition = new TreeMap<>();
    for (int position = 0; position < keys.size(); position++) {
      List<String> lines = new ArrayList<>(hints.ordinalForms(locale, keys.get(position)));
      lines.addAll(hints.arguments(locale, keys.get(position)));
      if (!lines.isEmpty()) {
        byPosition.put(position, lines);
      }
    }
    return byPosition;
  }

  Summary summary(Tag locale, LocaleRows rows) {
    LocaleSettings settings = analysis.settings();
    Locale language = locale.toLocale();
    return new Summary(
        locale.toString(),
        language.getDisplayName(Locale.ENGLISH),
        settings.names().getOrDefault(locale, language.getDisplayName(language)),
        settings.isRightToLeft(locale),
        rows.bar(),
        analysis.expectedKeys(locale).size(),
        rows.open(),
        rows.flagged());
  }

  /** The page names no absolute path. */
  private Remark remark(Finding finding) {
    String[] parts = finding.key().split("\\.", 2);
    Finding.ListedKey listed = finding.firstListed();
    Place place = finding.place();
    return new Remark(
        finding.level().id(),
        finding.check().id(),
        listed == null ? parts[0] : listed.locale().toString(),
        parts.length < 2 ? "" : rowOf(Tag.of(parts[0]), Keys.normalize(parts[1])),
        place == null ? "" : place.source().shortName() + ":" + place.line(),
        finding.message());
  }

  /** A finding about one form belongs to the row of its message, which may be an extra one. */
  private String rowOf(Tag locale, String path) {
    Map<String, Definition> own = analysis.messages(locale);
    Map<String, Definition> originals = analysis.messages(analysis.defaultLocale());
    return Keys.lineage(path)
        .filter(key -> own.containsKey(key) || originals.containsKey(key))
        .findFirst()
        .orElse(path);
  }
}
