package dev.phrasebook.internal.format;

import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;

import dev.phrasebook.internal.message.ValueFormat.Kind;
import dev.phrasebook.internal.state.ReaderZone;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Date;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A named format of dates and times: the locale's pattern, else the JDK's. */
public final class Dates implements ValueFormatter {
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

  private final LocaleData data;
  private final Kind kind;
  private final FormatStyle style;
  private final @Nullable Strftime ofDates;
  private final @Nullable Strftime ofTimes;

  /** Whether the JDK's pattern is a long one, which shows a value's zone. */
  private final boolean namesZone;

  /**
   * For a date, a time of day and both, then the last two with a zone. Threads may race to fill in
   * equal, immutable ones.
   */
  private final @Nullable DateTimeFormatter[] fromJdk = new DateTimeFormatter[5];

  /** Prepares a format. A name that the locale lacks stands for {@code default}. */
  Dates(String name, Kind kind, LocaleData data) {
    this(name, kind, data, name.equals("long") || name.equals("full"));
  }

  private Dates(String name, Kind kind, LocaleData data, boolean namesZone) {
    this.data = data;
    this.namesZone = namesZone;
    this.kind = kind;
    style = STYLES.getOrDefault(name, FormatStyle.MEDIUM);
    ofDates = kind == Kind.CLOCK ? null : parse("date.formats.", name, data);
    ofTimes = kind == Kind.TIME ? parse("time.formats.", name, data) : null;
  }

  /** Prepares the JDK's short format, whatever patterns the locale has. */
  Dates(LocaleData data) {
    this.data = data;
    kind = Kind.TIME;
    style = FormatStyle.SHORT;
    namesZone = false;
    ofDates = null;
    ofTimes = null;
  }

  /** Whether the JDK has a format of this name. */
  static boolean isStyle(String name) {
    return STYLES.containsKey(name);
  }

  /** Returns the key of a format, which depends on whether the value has a time of day. */
  public static String key(TemporalAccessor value, String name) {
    return (value.isSupported(HOUR_OF_DAY) ? "time.formats." : "date.formats.") + name;
  }

  /** Returns a value in a named format, or null if there is none of that name. */
  public static @Nullable String localize(TemporalAccessor value, String name, LocaleData data) {
    if (!STYLES.containsKey(name) && pattern(key(value, name), name, data) == null) {
      return null;
    }
    String text = new Dates(name, Kind.TIME, data, false).show(value);
    return text == null ? value.toString() : text;
  }

  private static @Nullable Strftime parse(String namespace, String name, LocaleData data) {
    String pattern = pattern(namespace + name, name, data);
    if (pattern != null) {
      return new Strftime(pattern, data);
    }
    return STYLES.containsKey(name) ? null : parse(namespace, "default", data);
  }

  /** Another language's pattern serves only where the JDK has none. */
  private static @Nullable String pattern(String key, String name, LocaleData data) {
    String pattern = data.own(key);
    return pattern != null || STYLES.containsKey(name) ? pattern : data.any(key);
  }

  @Override
  public @Nullable String format(Object value) {
    try {
      TemporalAccessor temporal = temporal(value);
      if (temporal != null && kind == Kind.DATE && temporal.isSupported(HOUR_OF_DAY)) {
        temporal = temporal.isSupported(EPOCH_DAY) ? LocalDate.from(temporal) : null;
      }
      String text = temporal == null ? null : show(temporal);
      return text == null ? null : data.inNamedDigits(text);
    } catch (DateTimeException beyondTheCalendar) { // As Instant.MAX is.
      return null;
    }
  }

  @SuppressWarnings("JavaUtilDate") // Applications hand them in.
  private static @Nullable TemporalAccessor temporal(Object value) {
    if (value instanceof Date date) {
      ZonedDateTime local = Instant.ofEpochMilli(date.getTime()).atZone(ZoneId.systemDefault());
      // By name, since an application may run without the module java.sql.
      String type = date.getClass().getName();
      return type.equals("java.sql.Date")
          ? local.toLocalDate()
          : type.equals("java.sql.Time") ? local.toLocalTime() : local;
    }
    if (value instanceof Instant instant) {
      return instant.atZone(ReaderZone.current());
    }
    return value instanceof TemporalAccessor temporal ? temporal : null;
  }

  private @Nullable String show(TemporalAccessor value) {
    boolean time = value.isSupported(HOUR_OF_DAY);
    Strftime pattern = time ? ofTimes : ofDates;
    if (pattern == null) {
      return showAsJdk(value, time);
    }
    try {
      String text = pattern.format(value);
      // The zone that ends Rails' default format is empty for a local time.
      return value.isSupported(OFFSET_SECONDS) ? text : text.stripTrailing();
    } catch (DateTimeException valueLacksAField) {
      return showAsJdk(value, time);
    }
  }

  private @Nullable String showAsJdk(TemporalAccessor value, boolean time) {
    boolean date = kind != Kind.CLOCK && value.isSupported(EPOCH_DAY);
    if (!date && !time) {
      return null;
    }
    Chronology calendar = Chronology.from(value);
    boolean usual = calendar.equals(IsoChronology.INSTANCE);
    ZoneId zone = time && namesZone ? value.query(TemporalQueries.zone()) : null;
    boolean zoned = zone != null;
    int slot = !time ? 0 : (date ? 2 : 1) + (zoned ? 2 : 0);
    DateTimeFormatter formatter = usual ? fromJdk[slot] : null;
    if (formatter == null) {
      // The JDK's longer styles of time need a zone, which the value may lack.
      FormatStyle timeStyle = zoned || style == FormatStyle.MEDIUM ? style : FormatStyle.SHORT;
      formatter =
          DateTimeFormatter.ofPattern(
              DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                  date ? style : null, time ? timeStyle : null, calendar, data.jdk()),
              data.jdk());
      if (usual) {
        fromJdk[slot] = formatter;
      }
    }
    // A bare offset has no name, and would show as "Z" or "+02:00".
    return zone instanceof ZoneOffset offset
        ? formatter.withZone(ZoneId.ofOffset("UTC", offset)).format(value)
        : formatter.format(value);
  }
}
