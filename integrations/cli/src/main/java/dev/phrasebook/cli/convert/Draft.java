package dev.phrasebook.cli.convert;

import static java.util.Comparator.comparingInt;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A converted message.
 *
 * @param place the file and line that it came from
 * @param value its text, forms, cases or items
 * @param comments what people wrote about it
 * @param selector the argument that picks its case, or empty
 * @param declared whole declarations, such as {@code @ordinal} or {@code @format total: number},
 *     which count in the default locale alone
 */
record Draft(
    String place, Value value, List<String> comments, String selector, List<String> declared) {
  private static final Pattern NUMBERED = Pattern.compile("arg\\d{1,9}");

  Draft(String place, Value value, List<String> comments) {
    this(place, value, comments, "");
  }

  Draft(String place, Value value, List<String> comments, String selector) {
    this(place, value, comments, selector, List.of());
  }

  boolean declares(String word) {
    return declared.stream().anyMatch(line -> line.startsWith(word));
  }

  /** The comments, none of which may be taken for a declaration. */
  List<String> prose() {
    return comments.stream()
        .map(line -> line.matches("[#\\s]*@.*") ? "Note: " + line : line)
        .toList();
  }

  /** Numbered arguments keep their order, wherever the text has them. */
  List<String> declarations() {
    List<String> names =
        Value.leaves(value).values().stream()
            .filter(Value.Text.class::isInstance)
            .flatMap(text -> Template.parse(((Value.Text) text).text()).names().stream())
            .filter(name -> !name.equals(Plural.COUNT) && !name.equals(selector))
            .distinct()
            .sorted(
                comparingInt(
                    name ->
                        NUMBERED.matcher(name).matches()
                            ? Integer.parseInt(name.substring(3))
                            : Integer.MAX_VALUE))
            .toList();
    List<String> lines = new ArrayList<>();
    if (!selector.isEmpty() && !declares("@select")) {
      lines.add("@select " + selector);
    }
    if (!declares("@args") && names.size() > 1 && NUMBERED.matcher(names.get(0)).matches()) {
      lines.add("@args " + String.join(", ", names));
    }
    lines.addAll(declared);
    return lines;
  }
}
