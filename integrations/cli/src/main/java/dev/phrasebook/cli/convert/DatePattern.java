package dev.phrasebook.cli.convert;

import static java.util.Objects.requireNonNullElse;

import java.text.DateFormatSymbols;
import java.text.SimpleDateFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a strftime pattern together from text and the patterns of {@link SimpleDateFormat}. */
final class DatePattern {
  private static final Pattern TOKEN =
      Pattern.compile("(?s)''|'(?<quoted>(?:[^']|'')*+)'|(?<field>([a-zA-Z])\\3*+)|.");

  private final Locale locale;
  private final StringBuilder pattern = new StringBuilder();
  private boolean time;

  DatePattern(Locale locale) {
    this.locale = locale;
  }

  DatePattern literal(String text) {
    pattern.append(text.replace("%", "%%"));
    return this;
  }

  DatePattern append(SimpleDateFormat format) {
    for (Matcher token = TOKEN.matcher(format.toPattern()); token.find(); ) {
      String field = token.group("field");
      if (field == null) {
        literal(requireNonNullElse(token.group("quoted"), token.group()).replace("''", "'"));
      } else {
        time |= !field.matches("[yMdE]+");
        pattern.append(directive(field));
      }
    }
    return this;
  }

  boolean hasTime() {
    return time;
  }

  @Override
  public String toString() {
    return pattern.toString();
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
      case "z", "zzzz" -> "%Z";
      case "Z" -> "%z";
      case "a", "aa" -> {
        String morning = DateFormatSymbols.getInstance(locale).getAmPmStrings()[0];
        yield morning.toUpperCase(Locale.ROOT).equals(morning) ? "%p" : "%P";
      }
      default -> throw new NoCounterpart(field + " in a date's pattern has no counterpart.");
    };
  }
}
