package dev.phrasebook.internal.format;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Named formats of dates and times. */
public final class Dates {
  private static final Map<String, FormatStyle> STYLES =
      Map.of(
          "default",
          FormatStyle.MEDIUM,
          "short",
          FormatStyle.SHORT,
          "long",
          FormatStyle.LONG,
          "full",
          FormatStyle.FULL);

  private Dates() {}

  /** Returns the key of a format, which depends on whether the value has a time of day. */
  public static String key(TemporalAccessor value, String name) {
    return (value.isSupported(ChronoField.HOUR_OF_DAY) ? "time.formats." : "date.formats.") + name;
  }

  /** Returns a value in a named format, or null if there is none of that name. */
  public static @Nullable String localize(TemporalAccessor value, String name, LocaleData data) {
    FormatStyle style = STYLES.get(name);
    String pattern = data.own(key(value, name));
    if (pattern == null && style == null) {
      pattern = data.any(key(value, name));
    }
    if (pattern == null) {
      return style == null ? null : fromJdk(value, style, data.jdk());
    }
    try {
      String text = new Strftime(value, data).format(pattern);
      // The zone that ends Rails' default format is empty for a local time.
      return value.isSupported(ChronoField.OFFSET_SECONDS) ? text : text.stripTrailing();
    } catch (DateTimeException valueLacksAField) {
      return fromJdk(value, requireNonNullElse(style, FormatStyle.MEDIUM), data.jdk());
    }
  }

  private static String fromJdk(TemporalAccessor value, FormatStyle style, Locale locale) {
    boolean date = value.isSupported(ChronoField.EPOCH_DAY);
    boolean time = value.isSupported(ChronoField.HOUR_OF_DAY);
    if (!date && !time) {
      return value.toString();
    }
    // The JDK's longer styles of time need a zone, which the value may lack.
    FormatStyle timeStyle = style == FormatStyle.MEDIUM ? style : FormatStyle.SHORT;
    return new DateTimeFormatterBuilder()
        .appendLocalized(date ? style : null, time ? timeStyle : null)
        .toFormatter(locale)
        .format(value);
  }
}
