package dev.phrasebook.cli.convert;

import static dev.phrasebook.cli.convert.Piece.OTHER;
import static dev.phrasebook.internal.message.Plural.COUNT;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.cli.convert.Piece.Choice;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;

/** Joins i18next's keys for the forms and contexts of a message, in JSON v3 and v4. */
final class FromI18next {
  private static final String CONTEXT = "context";

  private record Message(Tag locale, String key) {}

  private final List<JsonEntry> entries;
  private final Drafts drafts;
  private final ParsedMessages messages;
  private final I18nextKeys keys;
  private final Set<String> targets;

  FromI18next(List<JsonEntry> entries, Drafts drafts, ParsedMessages messages) {
    this.entries = entries;
    this.drafts = drafts;
    this.messages = messages;
    keys = new I18nextKeys(entries.stream().filter(entry -> !entry.list()).toList());
    targets = entries.stream().map(entry -> parts(entry).key()).collect(toSet());
  }

  void read() {
    grouped(entries, entry -> new Message(entry.at().locale(), parts(entry).key()))
        .forEach(this::add);
  }

  private void add(Message message, List<JsonEntry> group) {
    Wording first = group.get(0).at();
    Wording at = new Wording(message.locale(), message.key(), first.place(), first.comments());
    if (group.stream().allMatch(entry -> entry.at().key().equals(message.key()))) {
      group.forEach(this::addPlain);
      return;
    }
    try {
      messages.add(at, cases(at, group));
    } catch (NoCounterpart e) {
      at.notes(drafts).accept(e.sentence());
    }
  }

  private void addPlain(JsonEntry entry) {
    Wording at = entry.at();
    if (entry.list()) {
      messages.addList(
          at,
          entry.texts().stream().map(text -> I18nextText.pieces(text, at.notes(drafts))).toList());
      return;
    }
    target(entry)
        .ifPresentOrElse(
            key ->
                messages.addLink(
                    at, new Value.Plain(key.matches("[\\w.]+") ? ":" + key : ":\"" + key + "\"")),
            () -> messages.add(at, pieces(entry)));
  }

  private Optional<String> target(JsonEntry entry) {
    return I18nextText.target(entry.text())
        .map(
            key ->
                key.contains(":")
                    ? key.replaceFirst("^translation:", "").replace(':', '.')
                    : Keys.join(entry.namespace(), key))
        .filter(key -> targets.contains(key) && !key.matches(".*[\"\\\\#].*"));
  }

  private List<Piece> cases(Wording at, List<JsonEntry> group) throws NoCounterpart {
    if (group.stream().anyMatch(JsonEntry::list)) {
      throw new NoCounterpart("a list cannot have forms or contexts.");
    }
    Map<String, List<JsonEntry>> contexts = grouped(group, entry -> parts(entry).context());
    List<JsonEntry> general = contexts.remove("");
    if (general == null) {
      throw new NoCounterpart("it needs a text without a context too.");
    }
    if (contexts.isEmpty()) {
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
    cases.put(OTHER, forms(general));
    return List.of(new Choice(Choice.Kind.SELECT, CONTEXT, cases));
  }

  private List<Piece> forms(List<JsonEntry> group) throws NoCounterpart {
    Map<String, JsonEntry> bySuffix = new LinkedHashMap<>();
    for (JsonEntry entry : group) {
      JsonEntry earlier = bySuffix.put(parts(entry).suffix(), entry);
      if (earlier != null && !earlier.text().equals(entry.text())) {
        earlier
            .at()
            .notes(drafts)
            .accept("is left out: " + entry.at().place() + " gives it another text.");
      }
    }
    JsonEntry bare = bySuffix.remove("");
    if (bare != null && bySuffix.isEmpty()) {
      return pieces(bare);
    }
    Tag locale = group.get(0).at().locale();
    boolean ordinal = group.stream().anyMatch(entry -> parts(entry).ordinal());
    PluralRule rule = ordinal ? PluralRule.ordinal(locale) : PluralRule.of(locale);
    Map<String, JsonEntry> forms = named(bySuffix, locale);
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
    if (!branches.containsKey(OTHER)) {
      throw new NoCounterpart("a plural needs the form _other.");
    }
    if (branches.containsKey("zero") && !rule.categories().contains(PluralForm.ZERO)) {
      branches.put("=0", branches.remove("zero"));
    }
    return List.of(new Choice(ordinal ? Choice.Kind.ORDINAL : Choice.Kind.PLURAL, COUNT, branches));
  }

  /** Gives the suffixes of v3 the names of their categories. */
  private static Map<String, JsonEntry> named(Map<String, JsonEntry> bySuffix, Tag locale)
      throws NoCounterpart {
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
        throw new NoCounterpart(
            "its numbered forms are not CLDR's %s. Name them as in JSON v4, and convert again."
                .formatted(String.join(", ", numbered)));
      }
    }
    if (numbers > 0) {
      // Where only fractions are other, v3 gives them its last form.
      forms.putIfAbsent(OTHER, forms.get(numbered.get(numbered.size() - 1)));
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
    return I18nextText.pieces(entry.text(), entry.at().notes(drafts));
  }

  private I18nextKeys.Parts parts(JsonEntry entry) {
    return keys.parts(entry.at().key());
  }

  private static <K> Map<K, List<JsonEntry>> grouped(
      List<JsonEntry> entries, Function<JsonEntry, K> by) {
    return entries.stream().collect(groupingBy(by, LinkedHashMap::new, toList()));
  }
}
