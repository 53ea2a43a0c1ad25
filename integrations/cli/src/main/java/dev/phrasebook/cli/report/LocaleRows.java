package dev.phrasebook.cli.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.internal.locale.Fallbacks;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.CountedForm;
import dev.phrasebook.internal.message.Keys;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One locale's table: a row for each key that the source, the locale or a finding has. */
final class LocaleRows {
  /** What holds of a key, the most pressing first. The script knows these by name. */
  enum State {
    BROKEN,
    MISSING,
    OUTDATED,
    WARNING,
    UNREVIEWED,
    INHERITED,
    TRANSLATED,
    NOTE,
    EXTRA,
    IGNORED
  }

  private static final Map<String, State> BY_LEVEL =
      Map.of("error", State.BROKEN, "warning", State.WARNING, "note", State.NOTE);
  private static final Set<State> OPEN = EnumSet.of(State.MISSING, State.OUTDATED);
  private static final Set<State> FLAGGED =
      EnumSet.of(State.BROKEN, State.OUTDATED, State.WARNING, State.UNREVIEWED, State.NOTE);

  /**
   * One key in the locale.
   *
   * @param id its position among the default locale's keys, or its name if that lacks it
   * @param from the relative that an inherited text comes from, or empty
   */
  private record Row(Object id, Set<State> states, @Nullable Entry entry, String from) {
    /** There are hundreds of thousands, so they go without field names. */
    List<Object> compact() {
      Map<String, String> texts = entry == null ? Map.of() : texts(entry);
      return List.of(
          id,
          states,
          texts.keySet().equals(Set.of("")) ? requireNonNull(texts.get("")) : texts,
          from);
    }
  }

  private final Analysis analysis;
  private final Tag locale;
  private final Map<String, List<ReportData.Remark>> findings;
  private final List<Tag> relatives;
  private final Set<String> expected;
  private final Map<State, Set<String>> keysByState;
  private final Map<String, Row> rows = new LinkedHashMap<>();

  LocaleRows(
      Analysis analysis,
      Tag locale,
      List<String> keys,
      Map<String, List<ReportData.Remark>> findings) {
    this.analysis = analysis;
    this.locale = locale;
    this.findings = findings;
    relatives =
        Fallbacks.chain(locale, analysis.settings()).stream()
            .filter(locale::isSameLanguage)
            .toList();
    expected = Set.copyOf(analysis.expectedKeys(locale));
    List<String> extra = analysis.extraKeys(locale);
    keysByState =
        Map.of(
            State.MISSING, Set.copyOf(analysis.missingKeys(locale)),
            State.OUTDATED, Set.copyOf(analysis.outdatedKeys(locale)),
            State.UNREVIEWED, Set.copyOf(analysis.unreviewedKeys(locale)),
            State.EXTRA, Set.copyOf(extra));
    keys.forEach(key -> rows.put(key, row(rows.size(), key)));
    Stream.concat(extra.stream(), findings.keySet().stream())
        .forEach(key -> rows.computeIfAbsent(key, name -> row(name, name)));
  }

  private Row row(Object id, String key) {
    Set<State> states = EnumSet.noneOf(State.class);
    keysByState.forEach(
        (state, keys) -> {
          if (keys.contains(key)) {
            states.add(state);
          }
        });
    findings
        .getOrDefault(key, List.of())
        .forEach(finding -> states.add(requireNonNull(BY_LEVEL.get(finding.level()))));
    Definition own = message(locale, key);
    if (own != null) {
      return new Row(id, states.isEmpty() ? Set.of(State.TRANSLATED) : states, own.entry(), "");
    }
    Entry refused = findings.containsKey(key) ? analysis.entry(locale, key) : null;
    if (refused != null) {
      if (id instanceof String && analysis.entry(analysis.defaultLocale(), key) == null) {
        states.add(State.EXTRA);
      }
      return new Row(id, states, refused, "");
    }
    for (Tag relative : relatives) {
      Definition inherited = message(relative, key);
      if (inherited != null) {
        states.add(State.INHERITED);
        return new Row(id, states, inherited.entry(), relative.toString());
      }
    }
    return new Row(id, states.isEmpty() ? Set.of(State.IGNORED) : states, null, "");
  }

  private @Nullable Definition message(Tag owner, String key) {
    Map<String, Definition> messages = analysis.messages(owner);
    return messages.getOrDefault(key, messages.get(new CountedForm(key).storedName()));
  }

  List<List<Object>> all() {
    return rows.values().stream().map(Row::compact).toList();
  }

  /** The rows that somebody should look at, without their texts. */
  List<List<Object>> flagged() {
    return rows.values().stream()
        .filter(row -> !Collections.disjoint(row.states(), FLAGGED))
        .map(row -> List.of(row.id(), row.states()))
        .toList();
  }

  Map<State, Long> bar() {
    return expectedStates().collect(groupingBy(Collections::min, TreeMap::new, counting()));
  }

  long open() {
    return expectedStates().filter(states -> !Collections.disjoint(states, OPEN)).count();
  }

  private Stream<Set<State>> expectedStates() {
    return expected.stream().map(key -> requireNonNull(rows.get(key)).states());
  }

  /** By the name of their form. */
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
}
