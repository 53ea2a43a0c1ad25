package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.model.DeclarationComments;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.TemplateParser;
import dev.phrasebook.internal.message.ValueFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * New names for the placeholders of a message. They are given all at once, so two may swap.
 *
 * @param renames the new name of each that changes, by its old one
 */
record PlaceholderNames(Map<String, String> renames) {
  static final PlaceholderNames UNCHANGED = new PlaceholderNames(Map.of());

  private static final String NAME = "(?<name>" + TemplateParser.NAME + ")";
  private static final Pattern IN_TEXT = Pattern.compile("%%|%[{<]" + NAME + "[}>]");
  private static final Pattern IN_DECLARATION =
      Pattern.compile("(?:^:?|(?<!:):\\s*currency\\()\\s*" + NAME + "(?=\\s*(?:[:)]|$))");

  String of(String name) {
    return renames.getOrDefault(name, name);
  }

  Parameter in(Parameter parameter) {
    ValueFormat format = parameter.format();
    return new Parameter(
        of(parameter.name()),
        parameter.type(),
        format != null && format.takesCurrency()
            ? ValueFormat.of("currency(" + of(format.option()) + ")")
            : format);
  }

  Value in(Value value) {
    return value instanceof Value.Items list
        ? new Value.Items(list.items().stream().map(this::in).toList())
        : value instanceof Value.StringScalar text
            ? new Value.StringScalar(inText(text.text()))
            : value;
  }

  String inText(String text) {
    return replace(IN_TEXT, text);
  }

  /** Takes what follows the declaration's first word. */
  String inDeclaration(String rest) {
    return DeclarationComments.items(rest).stream()
        .map(item -> replace(IN_DECLARATION, item))
        .collect(Collectors.joining(","));
  }

  private String replace(Pattern pattern, String text) {
    if (renames.isEmpty()) {
      return text;
    }
    StringBuilder result = new StringBuilder();
    int position = 0;
    for (Matcher found = pattern.matcher(text); found.find(); ) {
      if (found.group("name") != null) {
        result.append(text, position, found.start("name")).append(of(found.group("name")));
        position = found.end("name");
      }
    }
    return result.append(text, position, text.length()).toString();
  }
}
