package dev.phrasebook.cli.convert;

import static java.util.Objects.requireNonNullElse;

import java.text.DateFormatSymbols;
import java.text.SimpleDateFormat;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts a strftime pattern together from text and the patterns of {@link SimpleDateFormat}. */
final class DatePattern {
  private static final Pattern TOKEN =
      Pattern.compile("(?s)''|'(?<quoted>(?:[^']|'')*+)'|(?<field>([a-zA-Z])\\3*+)|.");

  private final Locale locale;
  private final StringBuilder pattern = new StringBuilder();
  private final List<String> fields = new ArrayList<>();

  DatePattern(Locale locale) {
    this.locale = locale;
  }

  /** Whether a locale's dates have the calendar and the digits of ours. */
  static boolean suits(Locale locale) {
    return Calendar.getInstance(locale).getCalendarType().equals("gregory")
        && NumberStyle.hasAsciiDigits(locale);
  }

  void literal(String text) {
    pattern.append(text.replace("%", "%%"));
  }

  void append(SimpleDateFormat format) {
    for (Matcher token = TOKEN.matcher(format.toPattern()); token.find(); ) {
      String field = token.group("field");
      if (field == null) {
        literal(requireNonNullElse(token.group("quoted"), token.group()).replace("''", "'"));
      } else {
        fields.add(field);
        pattern.append(directive(field).isEmpty() ? nearest(field) : directive(field));
      }
    }
  }

  /** Whether the pattern shows what its parts showed. */
  boolean isExact() {
    return suits(locale)
        && fields.stream().noneMatch(field -> directive(field).isEmpty())
        && (fields.size() == 1
            || fields.stream().anyMatch(field -> field.startsWith("d"))
            || !(declines("MMM", TextStyle.SHORT) || declines("MMMM", TextStyle.FULL)));
  }

  @Override
  public String toString() {
    return pattern.toString();
  }

  /** Without a day, strftime shows a month's name as it is when it stands alone. */
  private boolean declines(String field, TextStyle style) {
    return fields.contains(field)
        && Stream.of(Month.values())
            .anyMatch(
                month ->
                    !month
                        .getDisplayName(style, locale)
                        .equals(month.getDisplayName(style.asStandalone(), locale)));
  }

  private static String nearest(String field) {
    return switch (field.charAt(0)) {
      case 'y', 'Y' -> "%Y";
      case 'M', 'L' -> "%B";
      case 'E' -> "%A";
      case 'D' -> "%-j";
      case 'w' -> "%-V";
      case 'k' -> "%H";
      case 'K' -> "%-I";
      case 'S' -> "%L";
      case 'a' -> "%p";
      case 'z' -> "%Z";
      case 'X', 'Z' -> "%:z";
      default -> "";
    };
  }

  private String directive(String field) {
    return switch (field) {
      case "y", "yyy", "yyyy" -> "%Y";
      case "yy" -> "%y";
      case "M" -> "%-m";
      case "MM" -> "%m";
      case "MMM" -> "%b";
      case "MMMM" -> "%B";
      case "d" -> "%-d";
      case "dd" -> "%d";
      case "E", "EE", "EEE" -> "%a";
      case "EEEE" -> "%A";
      case "H" -> "%-H";
      case "HH" -> "%H";
      case "h" -> "%-I";
      case "hh" -> "%I";
      case "m" -> "%-M";
      case "mm" -> "%M";
      case "s" -> "%-S";
      case "ss" -> "%S";
      case "SSS" -> "%L";
      case "Z" -> "%z";
      case "a", "aa" -> halfOfDay();
      default -> "";
    };
  }

  /** strftime has these in upper case or in lower case only. */
  private String halfOfDay() {
    String both =
        String.join(
            "", List.of(DateFormatSymbols.getInstance(locale).getAmPmStrings()).subList(0, 2));
    if (both.toUpperCase(Locale.ROOT).equals(both)) {
      return "%p";
    }
    return both.toLowerCase(Locale.ROOT).equals(both) ? "%P" : "";
  }
}
