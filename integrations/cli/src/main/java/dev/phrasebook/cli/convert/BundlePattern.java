package dev.phrasebook.cli.convert;

import static java.util.Objects.requireNonNull;

import java.text.ChoiceFormat;
import java.text.DecimalFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a pattern apart. {@link MessageFormat} itself reads it, so its quirks are kept. */
final class BundlePattern {
  private static final List<String> NAMED_STYLES =
      List.of(
          "number",
          "number,integer",
          "number,percent",
          "number,currency",
          "date",
          "date,short",
          "date,long",
          "date,full",
          "time",
          "time,short",
          "time,long",
          "time,full");

  /** A custom pattern may equal a named style in one of these, but not in both. */
  private static final Locale FIRST = Locale.US;

  private static final Locale SECOND = Locale.forLanguageTag("fi");

  sealed interface Part {}

  record Literal(String text) implements Part {}

  /** An argument, with what follows its number: nothing, {@code date,short} or the like. */
  record Argument(int index, String style) implements Part {
    boolean isDate() {
      return style.startsWith("date") || style.startsWith("time");
    }

    Format format(Locale locale) {
      return requireNonNull(new MessageFormat(toString(), locale).getFormats()[0]);
    }

    @Override
    public String toString() {
      return "{" + index + (style.isEmpty() ? "" : "," + style) + "}";
    }
  }

  /** Texts of which an argument picks the last whose limit it reaches, or else the first. */
  record Choice(int index, List<Double> limits, List<List<Part>> texts) implements Part {
    List<Part> textFor(long count) {
      int reached = (int) limits.stream().takeWhile(limit -> count >= limit).count();
      return texts.get(Math.max(0, reached - 1));
    }
  }

  private BundlePattern() {}

  /**
   * Returns the parts of a pattern.
   *
   * @throws IllegalArgumentException if {@link MessageFormat} cannot show it
   */
  static List<Part> parse(String pattern) {
    MessageFormat message = new MessageFormat(pattern, FIRST);
    Format[] first = message.getFormats();
    Format[] second = new MessageFormat(pattern, SECOND).getFormats();
    String mark = "\uE000";
    for (char next = '\uE001'; pattern.contains(mark); next++) {
      mark = String.valueOf(next);
    }
    Object[] markers = new Object[message.getFormatsByArgumentIndex().length];
    for (int index = 0; index < markers.length; index++) {
      markers[index] = mark + index + mark;
    }
    message.setFormats(new Format[first.length]);
    String[] pieces = message.format(markers).split(mark, -1);

    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < pieces.length; i++) {
      parts.add(
          i % 2 == 0
              ? new Literal(pieces[i])
              : argument(Integer.parseInt(pieces[i]), first[i / 2], second[i / 2]));
    }
    return parts;
  }

  /** The parts, and those in all texts of their choices. */
  static Stream<Part> deep(List<Part> parts) {
    return parts.stream()
        .flatMap(
            part ->
                part instanceof Choice choice
                    ? Stream.concat(
                        Stream.of(part), choice.texts().stream().flatMap(BundlePattern::deep))
                    : Stream.of(part));
  }

  /** The numbers of the arguments that are shown or that choose. */
  static IntStream indexes(List<Part> parts) {
    return deep(parts)
        .filter(part -> !(part instanceof Literal))
        .mapToInt(
            part -> part instanceof Choice choice ? choice.index() : ((Argument) part).index());
  }

  private static Part argument(int index, @Nullable Format first, @Nullable Format second) {
    if (first == null) {
      return new Argument(index, "");
    }
    if (first instanceof ChoiceFormat choice) {
      return choice(index, choice);
    }
    for (String style : NAMED_STYLES) {
      Argument named = new Argument(index, style);
      if (named.format(FIRST).equals(first) && named.format(SECOND).equals(second)) {
        return named;
      }
    }
    if (first instanceof SimpleDateFormat date) {
      return new Argument(index, "date," + date.toPattern());
    }
    if (first instanceof DecimalFormat number) {
      return new Argument(index, "number," + number.toPattern());
    }
    throw new IllegalArgumentException("argument " + index + " has an unknown format");
  }

  private static Choice choice(int index, ChoiceFormat format) {
    if (format.getLimits().length == 0) {
      throw new IllegalArgumentException("a choice has no texts");
    }
    // A chosen text is read as a pattern once more, but only if it has a brace.
    return new Choice(
        index,
        Arrays.stream(format.getLimits()).boxed().toList(),
        Stream.of(format.getFormats())
            .map(String::valueOf)
            .map(text -> text.contains("{") ? parse(text) : List.<Part>of(new Literal(text)))
            .toList());
  }
}
