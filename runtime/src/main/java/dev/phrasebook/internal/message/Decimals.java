package dev.phrasebook.internal.message;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads any kind of number as the decimal that it prints as. */
public final class Decimals {
  private Decimals() {}

  /** Returns the value of a number or of digits in text; null for the rest, NaN and infinity. */
  public static @Nullable BigDecimal of(@Nullable Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal;
    }
    if (value instanceof Number number) {
      try {
        return new BigDecimal(number.toString());
      } catch (NumberFormatException notDigits) {
        return Double.isFinite(number.doubleValue())
            ? BigDecimal.valueOf(number.doubleValue())
            : null;
      }
    }
    return value instanceof CharSequence text && Text.PLAIN.matcher(text).matches()
        ? new BigDecimal(text.toString())
        : null;
  }

  /** Loaded only when a number comes as text, since a pattern would slow a first message. */
  private static final class Text {
    /** Longer text is not taken for a number, nor is text with an exponent, which could be vast. */
    static final Pattern PLAIN = Pattern.compile("[-+]?\\d{1,100}(\\.\\d{1,100})?");
  }
}
