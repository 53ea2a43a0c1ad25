package dev.phrasebook.cli.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code {{name}}} and {@code $t(key)} in one text of i18next. */
final class I18nextText {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\{\\{-?\\s*+(?<name>[^{},\\s][^{},]*+)(?:,(?<format>[^{}]*+))?}}|\\$t\\([^()]++\\)");
  private static final Pattern LINK = Pattern.compile("\\$t\\(\\s*+([^(){},\\s]++)\\s*+\\)");
  private static final Pattern DECIMALS =
      Pattern.compile(
          "number\\(m(?:in|ax)imumFractionDigits:(\\d);m(?:in|ax)imumFractionDigits:\\1;?\\)");
  private static final Pattern CURRENCY =
      Pattern.compile("currency\\((?:currency:)?([A-Za-z]{3});?\\)");
  private static final Pattern DATE =
      Pattern.compile("datetime\\(dateStyle:(short|medium|long|full);?\\)");

  private I18nextText() {}

  static boolean hasSyntax(String text) {
    return TOKEN.matcher(text).find();
  }

  /** The key of a text that is nothing but {@code $t(key)}. */
  static Optional<String> target(String text) {
    return group(LINK, text);
  }

  static List<Piece> pieces(String text, Consumer<String> note) {
    List<Piece> pieces = new ArrayList<>();
    int end = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); end = token.end()) {
      pieces.add(new Piece.Literal(text.substring(end, token.start())));
      if (token.group("name") == null) {
        note.accept(
            "keeps %s as plain text. Only a whole message can be a link, to a key that exists."
                .formatted(token.group()));
        pieces.add(new Piece.Literal(token.group()));
      } else {
        pieces.add(argument(token, note));
      }
    }
    pieces.add(new Piece.Literal(text.substring(end)));
    return pieces;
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
      case "datetime" -> Optional.of("date(short)");
      case "list" -> Optional.of("list");
      default ->
          group(DECIMALS, written)
              .map(digits -> "number(" + digits + ")")
              .or(() -> group(DATE, written).map(style -> "date(" + style + ")"))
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
