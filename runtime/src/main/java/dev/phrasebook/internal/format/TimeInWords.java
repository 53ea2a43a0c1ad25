package dev.phrasebook.internal.format;

import java.time.Duration;

/** Spans of time, in words. */
public final class TimeInWords {
  private static final String NAMESPACE = "datetime.distance_in_words.";
  private static final long HOUR = 60;
  private static final long DAY = 24 * HOUR;
  private static final long MONTH = 30 * DAY;
  private static final long YEAR = 365 * DAY;

  private TimeInWords() {}

  /** Describes a span with Rails' thresholds. */
  public static String distance(Duration span, boolean includeSeconds, LocaleData data) {
    double exact = Math.abs(span.getSeconds() + span.getNano() / 1e9);
    long seconds = Math.round(exact);
    long minutes = Math.round(exact / 60);
    if (includeSeconds && seconds < 60) {
      return seconds < 20
          ? words("less_than_x_seconds", seconds < 5 ? 5 : seconds < 10 ? 10 : 20, data)
          : words(seconds < 40 ? "half_a_minute" : "less_than_x_minutes", 1, data);
    } else if (minutes == 0) {
      return words("less_than_x_minutes", 1, data);
    } else if (minutes < 45) {
      return words("x_minutes", minutes, data);
    } else if (minutes < DAY) {
      return words("about_x_hours", nearest(minutes, HOUR), data);
    } else if (minutes < MONTH) {
      return words("x_days", minutes < 42 * HOUR ? 1 : nearest(minutes, DAY), data);
    } else if (minutes < YEAR) {
      return words(
          minutes < 2 * MONTH ? "about_x_months" : "x_months", nearest(minutes, MONTH), data);
    }
    // Rails counts a bare span from 1970, whose first leap day is 790 days on.
    long withoutLeapDays = minutes - (minutes / DAY + 1461 - 790) / 1461 * DAY;
    long years = withoutLeapDays / YEAR;
    long rest = withoutLeapDays % YEAR;
    return rest < YEAR * 3 / 4
        ? words(rest < YEAR / 4 ? "about_x_years" : "over_x_years", years, data)
        : words("almost_x_years", years + 1, data);
  }

  private static long nearest(long minutes, long unit) {
    return (minutes + unit / 2) / unit;
  }

  /** Each key spells out its own English. */
  private static String words(String key, long count, LocaleData data) {
    String words = data.words(NAMESPACE + key, count);
    if (words != null) {
      return words;
    }
    String number = key.equals("less_than_x_minutes") ? "a" : Long.toString(count);
    String english =
        (count == 1 ? key.replaceFirst("s$", "") : key)
            .replace("x_", number + "_")
            .replace('_', ' ');
    return data.english(NAMESPACE + key, english);
  }
}
