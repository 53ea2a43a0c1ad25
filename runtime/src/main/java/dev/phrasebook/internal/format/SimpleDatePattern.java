package dev.phrasebook.internal.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a strftime pattern as one of {@link java.text.SimpleDateFormat}. */
final class SimpleDatePattern {
  /** A directive, or the text between two. */
  private static final Pattern PIECE = Pattern.compile("((?:[^%]|%%)++)|%-?.?");

  private static final String SPECIAL = "{}abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private SimpleDatePattern() {}

  /** Returns null if a directive has no counterpart. */
  static @Nullable String of(String strftime) {
    StringBuilder pattern = new StringBuilder();
    for (Matcher piece = PIECE.matcher(strftime); piece.find(); ) {
      String text = piece.group(1);
      String written =
          text == null
              ? field(piece.group())
              : MessageFormatWriter.quote(text.replace("%%", "%"), SPECIAL);
      if (written == null) {
        return null;
      }
      pattern.append(written);
    }
    return pattern.toString();
  }

  private static @Nullable String field(String directive) {
    return switch (directive) {
      case "%Y" -> "yyyy";
      case "%y" -> "yy";
      case "%-m" -> "M";
      case "%m" -> "MM";
      case "%b" -> "MMM";
      case "%B" -> "MMMM";
      case "%-d" -> "d";
      case "%d" -> "dd";
      case "%a" -> "EEE";
      case "%A" -> "EEEE";
      case "%-H" -> "H";
      case "%H" -> "HH";
      case "%-I" -> "h";
      case "%I" -> "hh";
      case "%-M" -> "m";
      case "%M" -> "mm";
      case "%-S" -> "s";
      case "%S" -> "ss";
      case "%L" -> "SSS";
      case "%z" -> "Z";
      case "%p", "%P" -> "a";
      default -> null;
    };
  }
}
