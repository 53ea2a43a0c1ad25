package dev.phrasebook.cli.convert;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the {@code {{name}}} and {@code $t(key)} in one text of i18next. */
final class I18nextText {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\{\\{-?\\s*+(?<name>[^{},\\s][^{},]*+)(?:,(?<format>[^{}]*+))?}}"
              + "|\\$t\\(\\s*+(?<key>[^(),]++)(?:,(?<options>[^()]*+))?\\)");
  private static final Pattern OPTION =
      Pattern.compile(
          "[\"']?(?<option>\\w++)[\"']?\\s*+:\\s*+(?:[\"']?\\{\\{\\s*+(?<name>\\w++)\\s*+}}[\"']?"
              + "|[\"'](?<text>[^\"'{}$]*+)[\"']|(?<number>\\d++))");
  private static final Pattern DECIMALS =
      Pattern.compile(
          "number\\(m(?:in|ax)imumFractionDigits:(\\d);m(?:in|ax)imumFractionDigits:\\1;?\\)");
  private static final Pattern CURRENCY =
      Pattern.compile("currency\\((?:currency:)?([A-Za-z]{3});?\\)");
  private static final Pattern DATE =
      Pattern.compile("datetime\\(dateStyle:(short|medium|long|full);?\\)");
  private static final Pattern TIME =
      Pattern.compile("datetime\\(timeStyle:(short|medium|long|full);?\\)");

  private I18nextText() {}

  static boolean hasSyntax(String text) {
    return TOKEN.matcher(text).find();
  }

  /** Reads a text, given the key that each {@code $t} names, if it exists. */
  static List<Piece> pieces(
      String text, Function<String, Optional<String>> targets, Consumer<String> note) {
    return Piece.scan(
        text,
        TOKEN,
        token ->
            token.group("name") != null ? argument(token, note) : reference(token, targets, note));
  }

  private static Piece reference(
      Matcher token, Function<String, Optional<String>> targets, Consumer<String> note) {
    String options = Objects.toString(token.group("options"), "");
    Map<String, Piece> arguments = new HashMap<>();
    for (Matcher option = OPTION.matcher(options); option.find(); ) {
      arguments.put(
          option.group("option"),
          option.group("name") != null
              ? new Piece.Argument(option.group("name"), "")
              : new Piece.Literal(Objects.toString(option.group("text"), option.group("number"))));
    }
    boolean understood =
        OPTION.matcher(options).replaceAll("").matches("[\\s{},]*")
            && Stream.of("ns", "lng", "ordinal").noneMatch(arguments::containsKey);
    Optional<String> key = targets.apply(token.group("key").strip());
    if (key.isPresent() && understood) {
      return new Piece.Reference(key.get(), arguments);
    }
    note.accept(
        "keeps %s as plain text, since %s."
            .formatted(
                token.group(),
                key.isEmpty() ? "no file has that key" : "its options have no counterpart"));
    return new Piece.Literal(token.group());
  }

  private static Piece argument(Matcher token, Consumer<String> note) {
    String written = token.group("name").strip();
    String name =
        written.replaceAll("[^\\p{L}\\p{M}\\p{Nd}_]", "_").replaceFirst("^0+(?=\\d+$)", "");
    if (!name.equals(written)) {
      note.accept("takes " + written + " as the argument " + name + ".");
    }
    if (token.group("format") == null) {
      return new Piece.Argument(name, "");
    }
    Optional<String> format = format(token.group("format").replaceAll("[\\s'\"]", ""));
    if (format.isEmpty()) {
      note.accept(
          "loses the format of %s, which has no counterpart. Declare one with @format."
              .formatted(token.group()));
    }
    return new Piece.Argument(name, format.orElse(""));
  }

  private static Optional<String> format(String written) {
    return switch (written) {
      case "number" -> Optional.of(IcuPattern.AUTO);
      case "number(maximumFractionDigits:0)" -> Optional.of("number(0)");
      case "number(style:percent)" -> Optional.of("percent");
      case "datetime" -> Optional.of(DateLayouts.NUMERIC);
      case "list" -> Optional.of("list");
      default ->
          group(DECIMALS, written)
              .map(digits -> "number(" + digits + ")")
              .or(() -> group(DATE, written).map(style -> "date(" + style + ")"))
              .or(() -> group(TIME, written).map(style -> "clock(" + style + ")"))
              .or(
                  () ->
                      group(CURRENCY, written)
                          .map(code -> "currency(" + code.toUpperCase(Locale.ROOT) + ")"));
    };
  }

  private static Optional<String> group(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
