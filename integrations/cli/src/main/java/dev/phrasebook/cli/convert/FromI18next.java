package dev.phrasebook.cli.convert;

import static dev.phrasebook.cli.convert.Piece.OTHER;
import static dev.phrasebook.internal.message.Plural.COUNT;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.phrasebook.cli.convert.Piece.Choice;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Joins i18next's keys for the forms and contexts of a message, in JSON v3 and v4. */
final class FromI18next {
  private static final String CONTEXT = "context";

  private record Message(Tag locale, String key) {}

  private final List<JsonEntry> entries;
  private final Drafts drafts;
  private final I18nextKeys keys;
  private final Set<String> targets;
  private final Set<String> named = new HashSet<>();

  FromI18next(List<JsonEntry> entries, Drafts drafts) {
    this.entries = entries;
    this.drafts = drafts;
    keys = new I18nextKeys(entries.stream().filter(entry -> !entry.list()).toList());
    targets =
        entries.stream()
            .flatMap(entry -> Stream.of(entry.at().key(), parts(entry).key()))
            .collect(toSet());
  }

  void read() {
    grouped(entries, entry -> new Message(entry.at().locale(), parts(entry).key()))
        .forEach(this::add);
    // A form or a context that a text names, as in $t(song_other), is also a message of its own.
    entries.stream()
        .filter(entry -> named.contains(entry.at().key()))
        .filter(entry -> !parts(entry).key().equals(entry.at().key()))
        .forEach(entry -> drafts.add(entry.at(), pieces(entry)));
  }

  private void add(Message message, List<JsonEntry> group) {
    if (group.stream().allMatch(entry -> entry.at().key().equals(message.key()))) {
      group.forEach(entry -> drafts.add(entry.at(), pieces(entry)));
    } else {
      TextOrigin at = group.get(0).at().withKey(message.key());
      drafts.read(at, () -> cases(at, group));
    }
  }

  /** The key that {@code $t(written)} names, if there is one. */
  private Optional<String> target(String written, JsonEntry from) {
    Optional<String> target =
        Stream.of(
                Keys.join(from.namespace(), written),
                written.replaceFirst("^translation:", "").replace(':', '.'),
                // A file that is named after its locale alone does not show its namespace.
                from.namespace().isEmpty() ? written.replaceFirst("^[^:]*:", "") : "")
            .filter(targets::contains)
            .findFirst();
    target.ifPresent(named::add);
    return target;
  }

  private List<Piece> cases(TextOrigin at, List<JsonEntry> group) {
    Map<String, List<JsonEntry>> contexts = grouped(group, entry -> parts(entry).context());
    List<JsonEntry> general = contexts.remove("");
    if (general != null && contexts.isEmpty()) {
      return forms(general);
    }
    Map<String, List<Piece>> cases = new LinkedHashMap<>();
    for (Map.Entry<String, List<JsonEntry>> context : contexts.entrySet()) {
      cases.put(context.getKey(), forms(context.getValue()));
    }
    at.notes(drafts)
        .accept(
            "is read as a select with the contexts %s. If those are messages of their own, rename their keys and convert again."
                .formatted(String.join(", ", cases.keySet())));
    if (general != null) {
      cases.put(OTHER, forms(general));
    }
    return List.of(new Choice(Choice.Kind.SELECT, CONTEXT, cases));
  }

  private List<Piece> forms(List<JsonEntry> group) {
    Map<String, JsonEntry> bySuffix = new LinkedHashMap<>();
    for (JsonEntry entry : group) {
      JsonEntry earlier = bySuffix.put(parts(entry).suffix(), entry);
      if (earlier != null && !earlier.text().equals(entry.text())) {
        String sentence = "is left out: " + entry.at().place() + " gives it another text.";
        drafts.note(earlier.at().says(sentence));
      }
    }
    JsonEntry bare = bySuffix.remove("");
    if (bare != null && bySuffix.isEmpty()) {
      return pieces(bare);
    }
    Tag locale = group.get(0).at().locale();
    boolean ordinal = group.stream().anyMatch(entry -> parts(entry).ordinal());
    PluralRule rule = ordinal ? PluralRule.ordinal(locale) : PluralRule.of(locale);
    Map<String, JsonEntry> forms = byCategory(bySuffix, locale);
    if (bare != null) {
      // The key without a suffix is the singular of v3, and stands in for a missing form in v4.
      if (bySuffix.containsKey("plural")) {
        forms.putIfAbsent("one", bare);
      } else {
        rule.categories().forEach(form -> forms.putIfAbsent(form.key(), bare));
      }
      if (forms.values().stream().noneMatch(form -> form.text().equals(bare.text()))) {
        bare.at().notes(drafts).accept("loses its text for calls without a count.");
      }
    }
    Map<String, List<Piece>> branches = new LinkedHashMap<>();
    forms.forEach((form, entry) -> branches.put(form, pieces(entry)));
    // Where only fractions are other, files often lack it, and v3 gives them its last form.
    List<String> whole = numberedForms(locale);
    List<Piece> last = branches.get(whole.get(whole.size() - 1));
    if (last != null && !whole.contains(OTHER) && !ordinal) {
      branches.putIfAbsent(OTHER, last);
    }
    if (branches.containsKey("zero") && !rule.categories().contains(PluralForm.ZERO)) {
      branches.put("=0", branches.remove("zero"));
    }
    return List.of(new Choice(ordinal ? Choice.Kind.ORDINAL : Choice.Kind.PLURAL, COUNT, branches));
  }

  /** Gives the suffixes of v3 the names of their categories. */
  private static Map<String, JsonEntry> byCategory(Map<String, JsonEntry> bySuffix, Tag locale) {
    List<String> numbered = numberedForms(locale);
    long numbers = bySuffix.keySet().stream().filter(suffix -> suffix.matches("\\d")).count();
    Map<String, JsonEntry> forms = new LinkedHashMap<>();
    for (Map.Entry<String, JsonEntry> each : bySuffix.entrySet()) {
      String suffix = each.getKey();
      if (!suffix.matches("\\d")) {
        forms.put(suffix.equals("plural") ? OTHER : suffix, each.getValue());
      } else if (numbers == numbered.size() && Integer.parseInt(suffix) < numbers) {
        forms.put(numbered.get(Integer.parseInt(suffix)), each.getValue());
      } else {
        throw NoCounterpart.brokenText(
            "its numbered forms are not CLDR's %s. Name them as in JSON v4, and convert again."
                .formatted(String.join(", ", numbered)));
      }
    }
    return forms;
  }

  /** The categories of whole numbers, in the order in which v3 numbers them. */
  private static List<String> numberedForms(Tag locale) {
    PluralRule rule = PluralRule.of(locale);
    return switch (locale.language()) {
      case "lv" -> List.of("one", OTHER, "zero");
      case "sl" -> List.of(OTHER, "one", "two", "few");
      default ->
          LongStream.rangeClosed(0, 200)
              .mapToObj(rule::category)
              .distinct()
              .sorted()
              .map(PluralForm::key)
              .toList();
    };
  }

  private List<Piece> pieces(JsonEntry entry) {
    return entry.pieces(
        text -> I18nextText.pieces(text, key -> target(key, entry), entry.at().notes(drafts)));
  }

  private I18nextKeys.Parts parts(JsonEntry entry) {
    return keys.parts(entry.at().key());
  }

  private static <K> Map<K, List<JsonEntry>> grouped(
      List<JsonEntry> entries, Function<JsonEntry, K> by) {
    return entries.stream().collect(groupingBy(by, LinkedHashMap::new, toList()));
  }
}
