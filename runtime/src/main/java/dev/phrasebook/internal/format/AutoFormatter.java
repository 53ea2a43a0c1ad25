package dev.phrasebook.internal.format;

import dev.phrasebook.internal.locale.JdkLocales;
import dev.phrasebook.internal.message.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.DateFormat;
import java.text.NumberFormat;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * Shows numbers and dates as {@link java.text.MessageFormat} shows a plain {@code {0}}. The JDK's
 * formats change as they work, so each call takes a copy.
 */
final class AutoFormatter implements ValueFormatter {
  private final Locale locale;
  private final NumberFormat numbers;

  /** Null where the values of {@code java.time} are shown as they print. */
  private final @Nullable Dates temporals;

  /** Set if whole numbers are ASCII digits in groups of three, which need no copy. */
  private final @Nullable Grouping grouping;

  /** Made for the first date, since most arguments are none and calendars are slow to load. */
  private volatile @Nullable DateFormat dates;

  AutoFormatter(LocaleData data, boolean withJavaTime) {
    // For a language without data, MessageFormat takes the root locale's.
    boolean known = JdkLocales.hasLanguage(data.tag().toLocale());
    locale = known || withJavaTime ? data.jdk() : Locale.ROOT;
    numbers = NumberFormat.getInstance(locale);
    temporals = withJavaTime ? new Dates(data) : null;
    String sample = numbers.format(1_234_567);
    String mark = sample.substring(1, 2);
    grouping =
        sample.equals(String.join(mark, "1", "234", "567")) ? new Grouping(mark, 3, 3) : null;
  }

  @Override
  public @Nullable String format(Object value) {
    if (value instanceof Number number) {
      String usual = NumberFormatter.isWhole(number) ? between("", number.longValue(), "") : null;
      if (usual != null) {
        return usual;
      }
      return number instanceof BigDecimal && Numbers.exact(number) == null
          ? number.toString()
          : ((NumberFormat) numbers.clone()).format(number);
    }
    if (value instanceof Date date) {
      DateFormat shared = dates;
      if (shared == null) {
        shared = DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale);
        dates = shared;
      }
      DateFormat copy = (DateFormat) shared.clone();
      copy.setTimeZone(TimeZone.getDefault());
      return copy.format(date);
    }
    return temporals != null && value instanceof TemporalAccessor ? temporals.format(value) : null;
  }

  @Override
  public @Nullable String between(String before, long count, String after) {
    return grouping != null && grouping.isUsual(count)
        ? grouping.between(before, (int) count, after)
        : null;
  }

  @Override
  public @Nullable Number shown(Object value) {
    if (!(value instanceof Number number)) {
      return null;
    }
    if (NumberFormatter.isWhole(number)) {
      return number;
    }
    boolean binary = !(number instanceof BigDecimal || number instanceof BigInteger);
    BigDecimal exact = Numbers.exact(binary ? Double.valueOf(number.doubleValue()) : number);
    if (exact == null) {
      return Decimals.of(number);
    }
    int decimals = numbers.getMaximumFractionDigits();
    if (exact.scale() > decimals) {
      // The JDK breaks a double's ties by its binary value.
      exact = binary ? new BigDecimal(number.doubleValue()) : exact;
      exact = exact.setScale(decimals, RoundingMode.HALF_EVEN);
    }
    return exact.scale() > 0 ? exact.stripTrailingZeros() : exact;
  }
}
