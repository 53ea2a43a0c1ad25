package dev.phrasebook.cli.convert;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.cli.gettext.PoEntry;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.TemplateParser;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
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

  List<Piece> read(String text, PoEntry entry, Set<String> flags, Consumer<String> note) {
    Pattern pattern = Pattern.compile(syntax);
    String count = count(pattern, entry, flags);
    AtomicInteger position = new AtomicInteger();
    return Piece.scan(
        text,
        pattern,
        token -> {
          String name = token.group(1);
          if (name != null) {
            name = name.isEmpty() ? String.valueOf(position.getAndIncrement()) : name;
            String format = requireNonNullElse(token.group(2), "");
            return new Piece.Argument(
                name.equals(count) ? Plural.COUNT : SharedArguments.spelled(name),
                "",
                format.matches("[ds]") ? "" : format);
          }
          if (token.group(3) == null) {
            position.addAndGet(token.group().matches("(?s)\\{[:!].*") ? 1 : 0);
            note.accept(token.group() + " has no counterpart, and is now plain text.");
          }
          return new Piece.Literal(requireNonNullElse(token.group(3), token.group()));
        });
  }

  private static String count(Pattern pattern, PoEntry entry, Set<String> flags) {
    if (entry.plural() == null || entry.plural().contains("{count}")) {
      return Plural.COUNT;
    }
    return flags.contains("kde-format")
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
