package dev.phrasebook.cli.convert;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.cli.gettext.PoEntry;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.TemplateParser;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The placeholder syntaxes that are not printf's. In each pattern, group 1 is the name, group 2 a
 * sprintf format, and group 3 an escape's meaning. A match with none of them has no counterpart.
 */
enum PlaceholderSyntax {
  /** Python, C#, C++ and Rust. */
  BRACES(
      "\\{(?!\\{)(NAME|)(?::(\\+?\\d{0,3}(?:\\.\\d{1,3})?[fex]|\\+?0\\d{1,2}d|[ds]))?}|([{}])\\3|\\{[^{}]*+}"),
  PERL("\\{(NAME)}()|(?!)()"),
  QT("%L?([1-9]\\d?|n)()|(?!)()"),
  SHELL("\\$\\{?((?<=\\{)[A-Za-z_]\\w*+(?=})|(?<=\\$)[A-Za-z_]\\w*+(?!}))}?()|(?!)()");

  private static final Set<String> COUNTS = Set.of("n", "num", "number");

  private final String syntax;

  PlaceholderSyntax(String syntax) {
    this.syntax = syntax.replace("NAME", TemplateParser.NAME);
  }

  Value.Text convert(String text, PoEntry entry, Consumer<String> note) {
    Pattern pattern = Pattern.compile(syntax);
    String count = count(pattern, entry);
    TextBuilder converted = new TextBuilder();
    int end = 0;
    int position = 0;
    for (Matcher token = pattern.matcher(text); token.find(); end = token.end()) {
      converted.literal(text.substring(end, token.start()));
      String name = token.group(1);
      if (name != null) {
        name = name.isEmpty() ? String.valueOf(position++) : name;
        String format = requireNonNullElse(token.group(2), "");
        converted.placeholder(
            name.equals(count) ? Plural.COUNT : name.matches("\\d+") ? "arg" + name : name,
            format.matches("[ds]") ? "" : format);
      } else if (token.group(3) != null) {
        converted.literal(token.group(3));
      } else {
        position += token.group().matches("(?s)\\{[:!].*") ? 1 : 0;
        converted.literal(token.group());
        note.accept(token.group() + " has no counterpart, and is now plain text.");
      }
    }
    return converted.literal(text.substring(end)).build();
  }

  private static String count(Pattern pattern, PoEntry entry) {
    if (entry.plural() == null || entry.plural().contains("{count}")) {
      return Plural.COUNT;
    }
    return entry.flags().contains("kde-format")
        ? "1"
        : pattern
            .matcher(entry.plural())
            .results()
            .map(token -> token.group(1))
            .filter(Objects::nonNull)
            .filter(COUNTS::contains)
            .findFirst()
            .orElse(Plural.COUNT);
  }
}
