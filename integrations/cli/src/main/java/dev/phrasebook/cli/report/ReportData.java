package dev.phrasebook.cli.report;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.TranslatorNotes;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.internal.locale.Fallbacks;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.rule.Check;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the report shows. */
final class ReportData {
  /** How a key stands in a locale. The script knows these by name. */
  enum State {
    TRANSLATED,
    WARNING,
    INHERITED,
    OUTDATED,
    BROKEN,
    MISSING,
    IGNORED,
    EXTRA
  }

  /**
   * One key in one locale.
   *
   * @param key its position among the default locale's keys, or its name if that lacks it
   * @param texts by the name of their form
   * @param from the relative that an inherited text comes from, or empty
   */
  record Row(Object key, State state, Map<String, String> texts, String from) {
    /** There are hundreds of thousands, so they go without field names. */
    List<Object> compact() {
      return List.of(
          key,
          state,
          texts.keySet().equals(Set.of("")) ? requireNonNull(texts.get("")) : texts,
          from);
    }
  }

  record Summary(
      String tag, String name, boolean rtl, Map<State, Long> counts, int expected, int missing) {}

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

  /** The default locale first. */
  List<Tag> locales() {
    LocaleSettings settings = analysis.settings();
    Stream<Tag> all =
        Stream.concat(settings.offered().stream(), settings.locales().stream())
            .sorted(comparing(Tag::id));
    return Stream.concat(Stream.of(settings.defaultLocale()), all).distinct().toList();
  }

  List<Row> rows(Tag locale) {
    Set<String> expected = Set.copyOf(analysis.expectedKeys(locale));
    Map<String, String> levels = new HashMap<>();
    findings.stream()
        .filter(remark -> remark.locale().equals(locale.toString()))
        .forEach(remark -> levels.putIfAbsent(remark.key(), remark.level()));
    List<Tag> relatives =
        Fallbacks.chain(locale, analysis.settings()).stream()
            .filter(locale::isSameLanguage)
            .toList();
    Set<String> outdated = Set.copyOf(analysis.outdatedKeys(locale));
    List<Row> rows = new ArrayList<>();
    for (String key : keys) {
      Row row =
          row(rows.size(), locale, levels.getOrDefault(key, ""), relatives, expected.contains(key));
      rows.add(
          outdated.contains(key) && row.state() != State.BROKEN
              ? new Row(row.key(), State.OUTDATED, row.texts(), "")
              : row);
    }
    for (String key : analysis.extraKeys(locale)) {
      Entry entry = requireNonNull(analysis.messages(locale).get(key)).entry();
      rows.add(new Row(key, State.EXTRA, texts(entry), ""));
    }
    return rows;
  }

  private Row row(int position, Tag locale, String level, List<Tag> relatives, boolean expected) {
    String key = keys.get(position);
    Definition own = analysis.messages(locale).get(key);
    if (own != null) {
      return new Row(
          position,
          level.equals("error")
              ? State.BROKEN
              : level.equals("warning") ? State.WARNING : State.TRANSLATED,
          texts(own.entry()),
          "");
    }
    Entry refused = level.isEmpty() ? null : analysis.entry(locale, key);
    if (refused != null) {
      return new Row(position, State.BROKEN, texts(refused), "");
    }
    for (Tag relative : relatives) {
      Definition inherited = analysis.messages(relative).get(key);
      if (inherited != null) {
        return new Row(position, State.INHERITED, texts(inherited.entry()), relative.toString());
      }
    }
    return new Row(position, expected ? State.MISSING : State.IGNORED, Map.of(), "");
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

  Summary summary(Tag locale, List<Row> rows) {
    LocaleSettings settings = analysis.settings();
    return new Summary(
        locale.toString(),
        settings.names().getOrDefault(locale, locale.toLocale().getDisplayName(Locale.ENGLISH)),
        settings.isRightToLeft(locale),
        rows.stream().collect(groupingBy(Row::state, TreeMap::new, Collectors.counting())),
        analysis.expectedKeys(locale).size(),
        analysis.missingKeys(locale).size());
  }

  private static Map<String, String> texts(Entry entry) {
    Map<String, String> texts = new LinkedHashMap<>();
    if (entry instanceof Entry.Text text) {
      texts.put("", text.value());
    } else if (entry instanceof Entry.Reference link) {
      texts.put("link", link.target());
    } else if (entry instanceof Entry.Sequence list) {
      list.items().forEach(item -> texts.put(Integer.toString(texts.size()), item.value()));
    } else {
      ((Entry.Group) entry)
          .children()
          .forEach(
              (name, child) ->
                  texts(child).forEach((form, text) -> texts.put(Keys.join(name, form), text)));
    }
    return texts;
  }

  /**
   * A finding about one form belongs to the row of its message. The page names no absolute path.
   */
  private Remark remark(Finding finding) {
    String[] parts = Arrays.copyOf(finding.key().split("\\.", 2), 2);
    String whole = requireNonNullElse(parts[1], "");
    String key = analysis.ownerOf(whole).orElse(whole);
    Place place = finding.place();
    return new Remark(
        finding.level().id(),
        finding.check().id(),
        parts[0],
        key,
        place == null ? "" : place.source().shortName() + ":" + place.line(),
        finding.message());
  }
}
