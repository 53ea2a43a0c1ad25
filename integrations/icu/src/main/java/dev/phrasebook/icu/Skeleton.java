package dev.phrasebook.icu;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_DAY;
import static java.time.temporal.ChronoField.YEAR;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.EnumSet;
import java.util.Set;

/** Shows the fields that a skeleton names, in one locale. */
final class Skeleton {
  private static final int LEAP_YEAR = 2000;

  private final String letters;
  private final Set<ChronoField> needs = EnumSet.noneOf(ChronoField.class);
  private final DateFormat format;

  Skeleton(ULocale locale, String letters) {
    if (letters.isEmpty()) {
      throw new IllegalArgumentException("A skeleton needs letters, such as MMMMd.");
    }
    this.letters = letters;
    letters.chars().forEach(letter -> needs.add(fieldOf((char) letter)));
    // Unless told otherwise, ICU is Julian before 1582, and moves years beyond its range into it.
    GregorianCalendar calendar = new GregorianCalendar(TimeZone.GMT_ZONE, locale);
    calendar.setGregorianChange(Date.from(Instant.ofEpochMilli(Long.MIN_VALUE)));
    calendar.setLenient(false);
    format = DateFormat.getInstanceForSkeleton(calendar, letters, locale);
  }

  private ChronoField fieldOf(char letter) {
    return switch (letter) {
      case 'G', 'y', 'u', 'U', 'r' -> YEAR;
      case 'Q', 'q', 'M', 'L' -> MONTH_OF_YEAR;
      case 'd' -> DAY_OF_MONTH;
      case 'Y', 'w', 'W', 'D', 'F', 'g', 'E', 'e', 'c' -> EPOCH_DAY;
      case 'a', 'b', 'B', 'h', 'H', 'k', 'K', 'j', 'J', 'C', 'm', 's', 'S', 'A' -> NANO_OF_DAY;
      case 'z', 'Z', 'O', 'v', 'V', 'X', 'x' -> INSTANT_SECONDS;
      default ->
          throw new IllegalArgumentException(
              "The skeleton %s has '%c', which names no field.".formatted(letters, letter));
    };
  }

  String format(TemporalAccessor value) {
    for (ChronoField field : needs) {
      if (!value.isSupported(field)) {
        throw new DateTimeException(
            "The skeleton %s needs the field %s, which %s lacks.".formatted(letters, field, value));
      }
    }
    if (needs.contains(INSTANT_SECONDS)) {
      ZonedDateTime zoned = ZonedDateTime.from(value);
      return format(zoned.toInstant(), zoneOf(zoned));
    }
    LocalTime time = value.isSupported(NANO_OF_DAY) ? LocalTime.from(value) : LocalTime.MIDNIGHT;
    return format(dateOf(value).atTime(time).toInstant(ZoneOffset.UTC), TimeZone.GMT_ZONE);
  }

  /** ICU's date formats change as they work, and a copy costs more than the work. */
  private synchronized String format(Instant instant, TimeZone zone) {
    format.setTimeZone(zone);
    return format.format(Date.from(instant));
  }

  /** Fills in the fields that a value lacks, none of which is shown. */
  private static LocalDate dateOf(TemporalAccessor value) {
    if (value.isSupported(EPOCH_DAY)) {
      return LocalDate.from(value);
    }
    return LocalDate.of(
        value.isSupported(YEAR) ? value.get(YEAR) : LEAP_YEAR,
        value.isSupported(MONTH_OF_YEAR) ? value.get(MONTH_OF_YEAR) : 1,
        value.isSupported(DAY_OF_MONTH) ? value.get(DAY_OF_MONTH) : 1);
  }

  /** Takes the bare offset where ICU lacks the zone, or has other rules for it than the JDK. */
  private static TimeZone zoneOf(ZonedDateTime value) {
    TimeZone named = TimeZone.getFrozenTimeZone(value.getZone().getId());
    ZoneOffset offset = value.getOffset();
    boolean agrees =
        !named.getID().equals(TimeZone.UNKNOWN_ZONE_ID)
            && named.getOffset(value.toInstant().toEpochMilli()) == offset.getTotalSeconds() * 1000;
    return agrees
        ? named
        : TimeZone.getFrozenTimeZone(offset.equals(ZoneOffset.UTC) ? "UTC" : "GMT" + offset);
  }
}
