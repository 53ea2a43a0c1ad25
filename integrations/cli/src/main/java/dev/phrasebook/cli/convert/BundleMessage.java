package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.cli.convert.BundlePattern.Choice;
import dev.phrasebook.cli.convert.BundlePattern.Literal;
import dev.phrasebook.cli.convert.BundlePattern.Part;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Converts one key in all its locales, so that the same array of arguments gives the same text. */
final class BundleMessage {
  private static final Pattern NUMBERED = Pattern.compile("\\{\\s*\\d+\\s*[,}]");
  private static final Pattern LONE_APOSTROPHE = Pattern.compile("(?<![{}'])'(?![{}'])");

  /** Spring gives every field error that it makes itself the field's name as an argument. */
  private static final Pattern FIELD_ERROR =
      Pattern.compile(
          "(?s)(typeMismatch|methodInvocation|Assert(True|False)|(Decimal)?(Min|Max)|Digits|Email"
              + "|(Future|Past)(OrPresent)?|(Negative|Positive)(OrZero)?|Not(Blank|Empty|Null)|Null"
              + "|Pattern|Size|Length|Range|URL)(\\..*)?");

  private final Drafts drafts;
  private final BundleReaders readers;
  private final List<BundleText> texts;

  /** Starts on a key's texts, of which the default locale's come first. */
  BundleMessage(Drafts drafts, BundleReaders readers, List<BundleText> texts) {
    this.drafts = drafts;
    this.readers = readers;
    this.texts = texts;
  }

  /** Spring reads a text as a pattern only when it has arguments for it. */
  static boolean getsArguments(String key, String text) {
    return FIELD_ERROR.matcher(key).matches() || NUMBERED.matcher(text).find();
  }

  void copyTexts() {
    texts.forEach(this::copy);
  }

  void convertPatterns() {
    Map<BundleText, List<Part>> patterns = new LinkedHashMap<>();
    texts.forEach(text -> patterns.put(text, parse(text)));
    int count =
        patterns.entrySet().stream()
            .filter(each -> ChoiceForms.of(each.getValue(), each.getKey().locale()).isPresent())
            .flatMap(each -> ChoiceForms.choices(each.getValue()))
            .map(Choice::index)
            .findFirst()
            .orElse(-1);
    BundleArguments arguments = new BundleArguments(drafts, count, List.copyOf(patterns.values()));
    Map<BundleText, Value> values = new LinkedHashMap<>();
    patterns.forEach(
        (text, parts) ->
            value(text, parts, count, arguments).ifPresent(value -> values.put(text, value)));
    if (!arguments.declarations().isEmpty()) {
      drafts.useAutoFormat();
    }
    values.forEach(
        (text, value) ->
            drafts.put(
                text.locale(),
                text.key(),
                new Draft(text.place(), value, comments(text), "", arguments.declarations())));
    patterns.forEach(
        (text, parts) -> {
          if (values.containsKey(text) && BundlePattern.indexes(parts).findAny().isPresent()) {
            noteWhatItsKeyChanges(text);
          }
        });
  }

  private void copy(BundleText text) {
    Value value = new TextBuilder().literal(text.text()).build();
    drafts.put(text.locale(), text.key(), new Draft(text.place(), value, text.comments()));
  }

  private List<Part> parse(BundleText text) {
    try {
      List<Part> parts = BundlePattern.parse(text.text());
      if (BundlePattern.indexes(parts).allMatch(index -> index < Limits.PARAMETERS)) {
        return parts;
      }
      text.note(drafts, "stays as it is written: a message cannot have that many arguments.");
    } catch (IllegalArgumentException e) {
      text.note(
          drafts, "stays as it is written, because MessageFormat rejects it: " + e.getMessage());
    }
    return List.of(new Literal(text.text()));
  }

  private Optional<Value> value(
      BundleText text, List<Part> parts, int count, BundleArguments arguments) {
    List<Tag> locales = readers.of(text, texts);
    if (ChoiceForms.choices(parts).findAny().isEmpty()) {
      return Optional.of(arguments.text(parts, text, locales));
    }
    Optional<Map<PluralForm, List<Part>>> forms = ChoiceForms.of(parts, text.locale());
    if (forms.isEmpty() || ChoiceForms.choices(parts).anyMatch(each -> each.index() != count)) {
      text.note(
          drafts,
          "is left out: no plural chooses as \""
              + text.text()
              + "\" does. Write it as a select, or as several messages.");
      return Optional.empty();
    }
    Value.Group plural = new Value.Group();
    forms
        .get()
        .forEach((form, each) -> plural.put(form.key(), arguments.text(each, text, locales)));
    // A lone other would be a namespace.
    return Optional.of(
        forms.get().size() == 1 ? List.copyOf(plural.members().values()).get(0) : plural);
  }

  /** An apostrophe that was never shown is likely a mistake, so a translator gets to see it. */
  private static List<String> comments(BundleText text) {
    List<String> comments = new ArrayList<>(text.comments());
    if (LONE_APOSTROPHE.matcher(text.text()).find()) {
      comments.add("MessageFormat read an apostrophe as a quotation mark in: " + text.text());
    }
    return comments;
  }

  private void noteWhatItsKeyChanges(BundleText text) {
    if (!drafts.has(drafts.defaultLocale(), text.key())) {
      text.note(
          drafts,
          "has arguments, whose order and formats only %s can declare. Add the key there."
              .formatted(drafts.defaultLocale()));
    } else if (Keys.isHtml(text.key()) && text.locale().equals(drafts.defaultLocale())) {
      text.note(drafts, "is markup by its name, so its arguments are escaped.");
    }
  }
}
