package dev.phrasebook.cli.convert;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.cli.gettext.PoEntry;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.TemplateParser;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Converts the placeholders of one PO entry: those of C, Python and Ruby. */
final class Printf {
  private static final String NAME = TemplateParser.NAME;
  private static final String FORMAT =
      "(?<flags>[-+0#]*+\\d{0,3}(?:\\.\\d{1,3})?)(?:ll?|hh?|z)?(?<type>[diuxXofeEgGsc])";
  private static final Pattern TOKEN =
      Pattern.compile(
          "%%|%\\{(?<braced>"
              + NAME
              + ")}|%(?:(?<position>[1-9]\\d?)\\$|[<(](?<named>"
              + NAME
              + ")[>)])?"
              + FORMAT
              + "|%<(?<bare>"
              + NAME
              + ")>");
  private static final Set<String> COUNTS = Set.of("n", "num", "number");

  /**
   * A placeholder: its name, its sprintf format if it needs one, and whether it is a whole number.
   */
  private record Gap(String name, String format, boolean whole) {}

  /** How much of a text may be directives. */
  enum Reading {
    /** A flag says that it is a format. */
    FORMAT,
    /** No flag says anything, so the msgid decides. */
    GUESS,
    /** A flag rules out all but named placeholders. */
    NAMES
  }

  private final Reading reading;
  private final boolean javaPrintf;
  private final List<Gap> model;
  private final boolean numbered;
  private final String count;
  private final Consumer<String> note;

  Printf(PoEntry entry, Set<String> flags, Reading reading, Consumer<String> note) {
    this.reading = reading;
    javaPrintf = flags.contains("java-printf-format");
    this.note = note;
    model = gaps(portable(requireNonNullElse(entry.plural(), entry.id())), 0);
    // Without a flag, the percent sign of "20%off" is taken for text.
    String ids =
        (entry.id() + " " + requireNonNullElse(entry.plural(), "")).replaceAll("\\d%\\p{L}{2}", "");
    numbered =
        reading == Reading.FORMAT
            || (reading == Reading.GUESS
                && gaps(portable(ids), 0).stream().anyMatch(Printf::isNumbered));
    count =
        entry.plural() == null || model.stream().anyMatch(gap -> gap.name().equals(Plural.COUNT))
            ? Plural.COUNT
            : model.stream()
                .filter(gap -> gap.whole() || COUNTS.contains(gap.name()))
                .map(Gap::name)
                .findFirst()
                .orElse(Plural.COUNT);
  }

  static String withoutPlaceholders(String text) {
    return TOKEN.matcher(text).replaceAll(" ");
  }

  /** Respells C's {@code %<PRIu64>} and Java's {@code %n}. */
  private String portable(String text) {
    String respelled = text.replaceAll("(%[-+#$.\\d]*+)<PRI([diuxXo])\\w++>", "$1$2");
    return javaPrintf ? respelled.replaceAll("(?<!%)((?:%%)*+)%n", "$1\n") : respelled;
  }

  List<Piece> read(String original) {
    String text = portable(original);
    Iterator<Gap> gaps = gaps(text, omittedPosition(text)).iterator();
    String rest = withoutPlaceholders(text);
    if (reading == Reading.FORMAT
        ? rest.matches("(?s).*%(?:\\S| [\\d.]*[dif]\\b).*")
        : numbered && rest.matches("(?s).*%[\\d.*'$]*\\p{Alpha}.*")) {
      note.accept(
          "\"" + text + "\" has a directive that Phrasebook lacks, which is now plain text.");
    }
    return Piece.scan(
        text,
        TOKEN,
        token ->
            token.group().equals("%%")
                ? new Piece.Literal(reading == Reading.NAMES ? "%%" : "%")
                : piece(gaps.next(), token.group()));
  }

  private Piece piece(Gap gap, String written) {
    return isNumbered(gap) && !numbered
        ? new Piece.Literal(written) // The msgid is no format, so this is text: "100%ig".
        : new Piece.Argument(
            gap.name().equals(count) ? Plural.COUNT : gap.name(), "", gap.format());
  }

  /**
   * "One file in %s" beside "%d files in %s" skips the count's position. Returns that position, or
   * 0.
   */
  private int omittedPosition(String text) {
    List<Gap> own = gaps(text, 0);
    boolean omits = own.size() < model.size() && own.stream().noneMatch(Gap::whole);
    return omits && count.matches("arg\\d+") ? Integer.parseInt(count.substring(3)) : 0;
  }

  private static List<Gap> gaps(String text, int omitted) {
    List<Gap> gaps = new ArrayList<>();
    int next = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group().equals("%%")) {
        continue;
      }
      String name =
          Stream.of("braced", "named", "bare")
              .map(token::group)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      if (name == null && token.group("position") == null) {
        next += next + 1 == omitted ? 2 : 1;
      }
      String type = requireNonNullElse(token.group("type"), "s").replace('c', 's');
      String format = requireNonNullElse(token.group("flags"), "") + type;
      gaps.add(
          new Gap(
              name != null ? name : "arg" + requireNonNullElse(token.group("position"), next),
              format.matches("[sdiu]") ? "" : format,
              type.matches("[diu]")));
    }
    return gaps;
  }

  private static boolean isNumbered(Gap gap) {
    return gap.name().matches("arg\\d+");
  }
}
