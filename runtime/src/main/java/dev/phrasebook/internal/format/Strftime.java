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
import java.util.ArrayList;
import java.util.List;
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

  private static final DateTimeFormatter ZONE = DateTimeFormatter.ofPattern("z", Locale.US);

  private final LocaleData data;
  private final boolean hasDay;
  private final List<Directive> directives = new ArrayList<>();

  /** What follows the last directive. */
  private final String end;

  /** Parses a pattern. What is no directive stays as it is. */
  public Strftime(String pattern, LocaleData data) {
    this.data = data;
    hasDay = DAY.matcher(pattern).find();
    Matcher match = DIRECTIVE.matcher(pattern);
    int from = 0;
    for (; match.find(); from = match.end()) {
      directives.add(new Directive(pattern.substring(from, match.start()), match, data));
    }
    end = pattern.substring(from);
  }

  /** Fills in the pattern. */
  public String format(TemporalAccessor value) {
    StringBuilder text = new StringBuilder(32);
    for (Directive directive : directives) {
      text.append(directive.before).append(expand(directive, value));
    }
    return text.append(end).toString();
  }

  private String expand(Directive directive, TemporalAccessor value) {
    String flags = directive.flags;
    int width = directive.width;
    char letter = directive.letter;
    if (letter == 'L' || letter == 'N') {
      int digits = width > 0 ? width : letter == 'L' ? 3 : 9;
      return (pad(Long.toString(time(value, NANO_OF_SECOND)), 9, "", '0') + "0".repeat(digits))
          .substring(0, digits);
    }
    if (letter == 'z') {
      return offset(value, directive.colons, width, flags.replace("-", ""));
    }
    Long number = number(letter, value);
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
    String text = text(directive, value);
    if (text == null) {
      return directive.source;
    }
    if (flags.contains("#") && (letter == 'p' || letter == 'Z')) {
      text = text.toLowerCase(Locale.ROOT);
    } else if (flags.contains("^") || (flags.contains("#") && "aAbBhP".indexOf(letter) >= 0)) {
      text = text.toUpperCase(data.jdk());
    }
    return pad(text, width, directive.shorthand == null ? flags : flags.replace("-", ""), ' ');
  }

  private static @Nullable Long number(char letter, TemporalAccessor value) {
    return switch (letter) {
      case 'Y' -> value.getLong(YEAR);
      case 'C' -> Math.floorDiv(value.getLong(YEAR), 100);
      case 'y' -> Math.floorMod(value.getLong(YEAR), 100L);
      case 'm' -> value.getLong(MONTH_OF_YEAR);
      case 'd', 'e' -> value.getLong(DAY_OF_MONTH);
      case 'j' -> value.getLong(DAY_OF_YEAR);
      case 'H', 'k' -> time(value, HOUR_OF_DAY);
      case 'I', 'l' -> (time(value, HOUR_OF_DAY) + 11) % 12 + 1;
      case 'M' -> time(value, MINUTE_OF_HOUR);
      case 'S' -> time(value, SECOND_OF_MINUTE);
      case 'u' -> value.getLong(DAY_OF_WEEK);
      case 'w' -> value.getLong(DAY_OF_WEEK) % 7;
      case 'G' -> value.getLong(IsoFields.WEEK_BASED_YEAR);
      case 'g' -> Math.floorMod(value.getLong(IsoFields.WEEK_BASED_YEAR), 100L);
      case 'V' -> value.getLong(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      case 'U' -> (value.getLong(DAY_OF_YEAR) + 6 - value.getLong(DAY_OF_WEEK) % 7) / 7;
      case 'W' -> (value.getLong(DAY_OF_YEAR) + 7 - value.getLong(DAY_OF_WEEK)) / 7;
      case 's' -> epochSecond(value);
      case 'Q' -> epochSecond(value) * 1000 + time(value, NANO_OF_SECOND) / 1_000_000;
      default -> null;
    };
  }

  private @Nullable String text(Directive directive, TemporalAccessor value) {
    return switch (directive.letter) {
      case 'A', 'a' -> name(directive, value.get(DAY_OF_WEEK) % 7);
      case 'B', 'b', 'h' -> name(directive, value.get(MONTH_OF_YEAR) - 1);
      case 'p', 'P' -> name(directive, (int) time(value, AMPM_OF_DAY));
      case 'Z' -> zone(value);
      case 'n' -> "\n";
      case 't' -> "\t";
      case '%' -> "%";
      default -> directive.shorthand == null ? null : directive.shorthand.format(value);
    };
  }

  private String name(Directive directive, int index) {
    String name = directive.names[index];
    if (name == null) {
      name =
          switch (directive.letter) {
            case 'A' -> day(index, "date.day_names", TextStyle.FULL);
            case 'a' -> day(index, "date.abbr_day_names", TextStyle.SHORT);
            case 'B' -> month(index, "date.month_names", TextStyle.FULL);
            case 'p' -> halfOfDay(index).toUpperCase(Locale.ROOT);
            case 'P' -> halfOfDay(index).toLowerCase(Locale.ROOT);
            default -> month(index, "date.abbr_month_names", TextStyle.SHORT);
          };
      directive.names[index] = name;
    }
    return name;
  }

  /** A date is at midnight. */
  private static long time(TemporalAccessor value, ChronoField field) {
    return value.isSupported(field) ? value.getLong(field) : 0;
  }

  private static long epochSecond(TemporalAccessor value) {
    return value.isSupported(INSTANT_SECONDS)
        ? value.getLong(INSTANT_SECONDS)
        : value.getLong(ChronoField.EPOCH_DAY) * 86_400 + time(value, ChronoField.SECOND_OF_DAY);
  }

  private String day(int afterSunday, String key, TextStyle style) {
    String name = data.ownItem(key, afterSunday, 7);
    return name != null
        ? name
        : DayOfWeek.SUNDAY.plus(afterSunday).getDisplayName(style, data.jdk());
  }

  private String month(int afterJanuary, String key, TextStyle style) {
    String name = data.ownItem(key, afterJanuary, 12);
    return name != null
        ? name
        : Month.of(afterJanuary + 1)
            .getDisplayName(hasDay ? style : style.asStandalone(), data.jdk());
  }

  private String halfOfDay(int half) {
    String name = data.own(half == 0 ? "time.am" : "time.pm");
    return name != null ? name : DateFormatSymbols.getInstance(data.jdk()).getAmPmStrings()[half];
  }

  private static String zone(TemporalAccessor value) {
    ZoneId zone = value.query(TemporalQueries.zone());
    if (zone == null || zone instanceof ZoneOffset) {
      return ZoneOffset.UTC.equals(zone) ? "UTC" : offset(value, 1, -1, "");
    }
    return ZONE.format(value);
  }

  private static String offset(TemporalAccessor value, int colons, int width, String flags) {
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
    if (text.length() >= width || flags.contains("-")) {
      return text;
    }
    int zero = flags.lastIndexOf('0');
    int blank = flags.lastIndexOf('_');
    int missing = width - text.length();
    if (zero == blank ? usual == ' ' : blank > zero) {
      return " ".repeat(missing) + text;
    }
    int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    return text.substring(0, sign) + "0".repeat(missing) + text.substring(sign);
  }

  /** One directive, with the text before it. */
  private static final class Directive {
    final String before;
    final String source;
    final String flags;
    final int width;
    final int colons;
    final char letter;

    /** The pattern that a directive such as {@code %F} stands for. */
    final @Nullable Strftime shorthand;

    /** The names that it has shown. Threads may race to fill in equal ones. */
    final @Nullable String[] names = new String[12];

    Directive(String before, MatchResult match, LocaleData data) {
      this.before = before;
      source = match.group();
      flags = match.group(1);
      width = match.group(2).isEmpty() ? -1 : Integer.parseInt(match.group(2));
      colons = match.group(3) == null ? 0 : match.group(3).length();
      letter = match.group(4).charAt(0);
      String pattern =
          switch (letter) {
            case 'c' -> "%a %b %e %H:%M:%S %Y";
            case '+' -> "%a %b %e %H:%M:%S %Z %Y";
            case 'D', 'x' -> "%m/%d/%y";
            case 'F' -> "%Y-%m-%d";
            case 'v' -> "%e-%^b-%Y";
            case 'T', 'X' -> "%H:%M:%S";
            case 'R' -> "%H:%M";
            case 'r' -> "%I:%M:%S %p";
            default -> null;
          };
      shorthand = pattern == null ? null : new Strftime(pattern, data);
    }
  }
}
