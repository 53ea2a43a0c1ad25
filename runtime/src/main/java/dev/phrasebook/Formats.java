package dev.phrasebook;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.call.KeyedCall;
import dev.phrasebook.internal.format.Dates;
import dev.phrasebook.internal.format.LocaleData;
import dev.phrasebook.internal.format.Numbers;
import dev.phrasebook.internal.format.Strftime;
import dev.phrasebook.internal.format.TimeInWords;
import dev.phrasebook.internal.format.Transliteration;
import dev.phrasebook.internal.state.ReaderZone;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Rails' helpers for dates, numbers, lists, spans of time and transliteration. They read Rails'
 * keys. Where a language has no date or number data they use the JDK's, and English words are built
 * in. It is immutable: each option returns a copy, in which it overrides the locale's value.
 *
 * <pre>{@code
 * Formats formats = Messages.translator().formats();
 * formats.localize(LocalDate.now(zone), "long");
 * formats.unit("CHF").precision(0).currency(price);
 * }</pre>
 */
public final class Formats {
  private final Catalog catalog;

  /** By their names in Rails. */
  private final Map<String, String> options;

  Formats(Catalog catalog, Map<String, String> options) {
    this.catalog = catalog;
    this.options = options;
  }

  /** Returns a date or a time in its {@code default} format. */
  public String localize(TemporalAccessor value) {
    return localize(value, "default");
  }

  /**
   * Returns a date in a format of {@code date.formats}, or a time in one of {@code time.formats}.
   * An unknown name is reported as a missing key, and gives the default format.
   */
  public String localize(TemporalAccessor value, String formatName) {
    Catalog bound = catalog.bound();
    TemporalAccessor local = inZone(value);
    String text = Dates.localize(local, formatName, bound.data());
    if (text != null) {
      return text;
    }
    String usual = requireNonNull(Dates.localize(local, "default", bound.data()));
    return new KeyedCall(
            bound.requested(),
            Dates.key(local, formatName),
            false,
            Map.of(),
            List.of(usual.replace("%", "%%")),
            false)
        .missing();
  }

  /**
   * Returns a date or a time in a pattern of Ruby's strftime, such as {@code %-d %B}.
   *
   * @throws java.time.DateTimeException if the pattern needs a part of a date that the value lacks
   */
  public String strftime(TemporalAccessor value, String pattern) {
    return new Strftime(pattern, data()).format(inZone(value));
  }

  /** Returns an amount of money: {@code $1,234.50}. */
  public String currency(Number amount) {
    return numbers("currency").format(amount);
  }

  /** Returns a number with all its digits, in groups: {@code 1,234,567.891}. */
  public String delimited(Number number) {
    return numbers("").format(number);
  }

  /** Returns a rounded number: {@code 1234.568}. */
  public String rounded(Number number) {
    return numbers("precision").format(number);
  }

  /** Returns a number of per cent, which is not multiplied: {@code 12.346%}. */
  public String percentage(Number number) {
    return numbers("percentage").format(number);
  }

  /** Returns a number of bytes, in units of 1,024: {@code 1.5 KB}. */
  public String humanSize(Number bytes) {
    return numbers("human").size(bytes);
  }

  /** Returns a large number in words: {@code 1.23 Million}. */
  public String human(Number number) {
    return numbers("human").format(number);
  }

  /** Joins items as the locale's language does: {@code a, b, and c}, or {@code a, b und c}. */
  public String sentence(List<?> items) {
    return catalog.requested().list(items, false);
  }

  /** Returns roughly how long a span is, whatever its sign: {@code about 5 hours}. */
  public String distance(Duration span) {
    return TimeInWords.distance(span, options.containsKey("include_seconds"), data());
  }

  /**
   * Returns text in ASCII, by the locale's rules first, with {@code ?} for what has no spelling.
   */
  public String transliterate(String text) {
    return transliterate(text, "?");
  }

  /** Returns text in ASCII, with a replacement for each character that has no spelling. */
  public String transliterate(String text, String replacement) {
    return Transliteration.apply(text, replacement, data());
  }

  /** Sets how many digits follow the separator or, if they are significant, how many there are. */
  public Formats precision(int digits) {
    if (digits < 0 || digits > 999) {
      throw new IllegalArgumentException("A precision is from 0 to 999, not " + digits);
    }
    return with("precision", digits);
  }

  /** Sets whether the precision counts significant digits. */
  public Formats significant(boolean significant) {
    return with("significant", significant);
  }

  /** Sets whether zeros at the end of a fraction are left out. */
  public Formats stripInsignificantZeros(boolean strip) {
    return with("strip_insignificant_zeros", strip);
  }

  /** Sets how numbers are rounded. It is half up unless the locale says otherwise. */
  public Formats roundMode(RoundingMode mode) {
    return with("round_mode", mode.name().toLowerCase(Locale.ROOT));
  }

  /** Sets what stands before a fraction. */
  public Formats separator(String separator) {
    return with("separator", separator);
  }

  /** Sets what stands between groups of digits. */
  public Formats delimiter(String delimiter) {
    return with("delimiter", delimiter);
  }

  /** Groups digits in twos after the first three, as in India: {@code 12,34,567}. */
  public Formats indianGrouping() {
    return with("indian_grouping", true);
  }

  /** Sets the currency's sign. Without it, that is the locale's own, whatever the amount is in. */
  public Formats unit(String unit) {
    return with("unit", unit);
  }

  /**
   * Sets the namespace that has the units of {@link #human}, from {@code femto} to {@code
   * quadrillion}.
   */
  public Formats units(String namespace) {
    return with("units", namespace);
  }

  /** Sets the layout, in which {@code %n} is the number and {@code %u} the unit. */
  public Formats format(String format) {
    return with("format", format);
  }

  /** Sets the layout of a negative amount of money, such as {@code (%u%n)}. */
  public Formats negativeFormat(String format) {
    return with("negative_format", format);
  }

  /** Makes {@link #distance} tell apart spans of less than a minute. */
  public Formats includeSeconds() {
    return with("include_seconds", true);
  }

  /** Sets the zone in which instants are shown. Without it they keep their own, or are in UTC. */
  public Formats zone(ZoneId zone) {
    return with("zone", zone.getId());
  }

  private Formats with(String option, Object value) {
    Map<String, String> more = new HashMap<>(options);
    more.put(option, value.toString());
    return new Formats(catalog, more);
  }

  private TemporalAccessor inZone(TemporalAccessor value) {
    String zone = options.get("zone");
    boolean move =
        value instanceof Instant
            || (zone != null && value.isSupported(ChronoField.INSTANT_SECONDS));
    return move
        ? Instant.from(value).atZone(zone == null ? ReaderZone.current() : ZoneId.of(zone))
        : value;
  }

  private Numbers numbers(String kind) {
    return new Numbers(kind, options, data());
  }

  private LocaleData data() {
    return catalog.bound().data();
  }
}
