package dev.phrasebook.internal.format;

import static java.time.temporal.ChronoField.AMPM_OF_DAY;
import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;

import java.text.DateFormatSymbols;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Ruby's strftime, with the locale's names for days, months and the halves of the day. */
public final class Strftime {
  private static final Pattern DIRECTIVE =
      Pattern.compile("%([-_0^#]*+)(\\d{0,3}+)(?:(:{1,3})(?=z)|[EO])?([a-zA-Z%+])");
  private static final Pattern DAY = Pattern.compile("%[-_0^#\\d]*+[de]");

  private final TemporalAccessor value;
  private final LocaleData data;

  /** Starts on a value. */
  public Strftime(TemporalAccessor value, LocaleData data) {
    this.value = value;
    this.data = data;
  }

  /** Fills in a pattern. What is no directive stays as it is. */
  public String format(String pattern) {
    boolean hasDay = DAY.matcher(pattern).find();
    return DIRECTIVE
        .matcher(pattern)
        .replaceAll(directive -> Matcher.quoteReplacement(expand(directive, hasDay)));
  }

  private String expand(MatchResult directive, boolean hasDay) {
    String flags = directive.group(1);
    int width = directive.group(2).isEmpty() ? -1 : Integer.parseInt(directive.group(2));
    char letter = directive.group(4).charAt(0);
    if (letter == 'L' || letter == 'N') {
      int digits = width > 0 ? width : letter == 'L' ? 3 : 9;
      return (pad(Long.toString(time(NANO_OF_SECOND)), 9, "", '0') + "0".repeat(digits))
          .substring(0, digits);
    }
    if (letter == 'z') {
      return offset(
          directive.group(3) == null ? 0 : directive.group(3).length(),
          width,
          flags.replace("-", ""));
    }
    Long number = number(letter);
    if (number != null) {
      int usual =
          switch (letter) {
            case 'Y', 'G' -> number < 0 ? 5 : 4;
            case 'j' -> 3;
            case 'u', 'w', 's', 'Q' -> 1;
            default -> 2;
          };
      return pad(
          number.toString(),
          width < 0 ? usual : width,
          flags,
          "ekl".indexOf(letter) < 0 ? '0' : ' ');
    }
    String text = text(letter, hasDay);
    if (text == null) {
      return directive.group();
    }
    if (flags.contains("#") && (letter == 'p' || letter == 'Z')) {
      text = text.toLowerCase(Locale.ROOT);
    } else if (flags.contains("^") || (flags.contains("#") && "aAbBhP".indexOf(letter) >= 0)) {
      text = text.toUpperCase(data.jdk());
    }
    return pad(text, width, "cDxFvTXRr+".indexOf(letter) < 0 ? flags : flags.replace("-", ""), ' ');
  }

  private @Nullable Long number(char letter) {
    return switch (letter) {
      case 'Y' -> value.getLong(YEAR);
      case 'C' -> Math.floorDiv(value.getLong(YEAR), 100);
      case 'y' -> Math.floorMod(value.getLong(YEAR), 100L);
      case 'm' -> value.getLong(MONTH_OF_YEAR);
      case 'd', 'e' -> value.getLong(DAY_OF_MONTH);
      case 'j' -> value.getLong(DAY_OF_YEAR);
      case 'H', 'k' -> time(HOUR_OF_DAY);
      case 'I', 'l' -> (time(HOUR_OF_DAY) + 11) % 12 + 1;
      case 'M' -> time(MINUTE_OF_HOUR);
      case 'S' -> time(SECOND_OF_MINUTE);
      case 'u' -> value.getLong(DAY_OF_WEEK);
      case 'w' -> value.getLong(DAY_OF_WEEK) % 7;
      case 'G' -> value.getLong(IsoFields.WEEK_BASED_YEAR);
      case 'g' -> Math.floorMod(value.getLong(IsoFields.WEEK_BASED_YEAR), 100L);
      case 'V' -> value.getLong(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      case 'U' -> (value.getLong(DAY_OF_YEAR) + 6 - value.getLong(DAY_OF_WEEK) % 7) / 7;
      case 'W' -> (value.getLong(DAY_OF_YEAR) + 7 - value.getLong(DAY_OF_WEEK)) / 7;
      case 's' -> epochSecond();
      case 'Q' -> epochSecond() * 1000 + time(NANO_OF_SECOND) / 1_000_000;
      default -> null;
    };
  }

  private @Nullable String text(char letter, boolean hasDay) {
    return switch (letter) {
      case 'A' -> day("date.day_names", TextStyle.FULL);
      case 'a' -> day("date.abbr_day_names", TextStyle.SHORT);
      case 'B' -> month("date.month_names", hasDay ? TextStyle.FULL : TextStyle.FULL_STANDALONE);
      case 'b', 'h' ->
          month("date.abbr_month_names", hasDay ? TextStyle.SHORT : TextStyle.SHORT_STANDALONE);
      case 'p' -> halfOfDay().toUpperCase(Locale.ROOT);
      case 'P' -> halfOfDay().toLowerCase(Locale.ROOT);
      case 'Z' -> zone();
      case 'c' -> format("%a %b %e %H:%M:%S %Y");
      case '+' -> format("%a %b %e %H:%M:%S %Z %Y");
      case 'D', 'x' -> format("%m/%d/%y");
      case 'F' -> format("%Y-%m-%d");
      case 'v' -> format("%e-%^b-%Y");
      case 'T', 'X' -> format("%H:%M:%S");
      case 'R' -> format("%H:%M");
      case 'r' -> format("%I:%M:%S %p");
      case 'n' -> "\n";
      case 't' -> "\t";
      case '%' -> "%";
      default -> null;
    };
  }

  /** A date is at midnight. */
  private long time(ChronoField field) {
    return value.isSupported(field) ? value.getLong(field) : 0;
  }

  private long epochSecond() {
    return value.isSupported(INSTANT_SECONDS)
        ? value.getLong(INSTANT_SECONDS)
        : value.getLong(ChronoField.EPOCH_DAY) * 86_400 + time(ChronoField.SECOND_OF_DAY);
  }

  private String day(String key, TextStyle style) {
    int day = value.get(DAY_OF_WEEK);
    String name = data.ownItem(key, 6 - day % 7, 7);
    return name != null ? name : DayOfWeek.of(day).getDisplayName(style, data.jdk());
  }

  private String month(String key, TextStyle style) {
    int month = value.get(MONTH_OF_YEAR);
    String name = data.ownItem(key, 12 - month, 12);
    return name != null ? name : Month.of(month).getDisplayName(style, data.jdk());
  }

  private String halfOfDay() {
    int half = (int) time(AMPM_OF_DAY);
    String name = data.own(half == 0 ? "time.am" : "time.pm");
    return name != null ? name : DateFormatSymbols.getInstance(data.jdk()).getAmPmStrings()[half];
  }

  private String zone() {
    ZoneId zone = value.query(TemporalQueries.zone());
    if (zone == null || zone instanceof ZoneOffset) {
      return ZoneOffset.UTC.equals(zone) ? "UTC" : offset(1, -1, "");
    }
    return DateTimeFormatter.ofPattern("z", Locale.US).format(value);
  }

  private String offset(int colons, int width, String flags) {
    if (!value.isSupported(OFFSET_SECONDS)) {
      return "";
    }
    int signed = value.get(OFFSET_SECONDS);
    int seconds = Math.abs(signed);
    int parts =
        colons < 3 ? Math.max(1, colons) : seconds % 3600 == 0 ? 0 : seconds % 60 == 0 ? 1 : 2;
    String rest =
        parts == 0
            ? ""
            : (colons == 0 ? "" : ":") + pad(Integer.toString(seconds / 60 % 60), 2, "", '0');
    rest += parts == 2 ? ":" + pad(Integer.toString(seconds % 60), 2, "", '0') : "";
    return pad(
            (signed < 0 ? "-" : "+") + seconds / 3600,
            Math.max(3, width - rest.length()),
            flags,
            '0')
        + rest;
  }

  private static String pad(String text, int width, String flags, char usual) {
    int zero = flags.lastIndexOf('0');
    int blank = flags.lastIndexOf('_');
    int missing = flags.contains("-") ? 0 : Math.max(0, width - text.length());
    if (zero == blank ? usual == ' ' : blank > zero) {
      return " ".repeat(missing) + text;
    }
    int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    return text.substring(0, sign) + "0".repeat(missing) + text.substring(sign);
  }
}
