package dev.phrasebook.internal.message;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads any kind of number as the decimal that it prints as. */
public final class Decimals {
  /** A number that would need more zeros than this keeps its exponent. */
  private static final int MAX_ZEROS = 100;

  private Decimals() {}

  /** Returns any value as text, and a number without an exponent. */
  public static String print(Object value) {
    if (value instanceof String text) {
      return text;
    }
    String text = String.valueOf(value.toString());
    BigDecimal decimal = value instanceof Number && text.indexOf('E') > 0 ? of(value) : null;
    return decimal == null
            || decimal.scale() < -MAX_ZEROS
            || decimal.scale() - decimal.precision() > MAX_ZEROS
        ? text
        : decimal.toPlainString();
  }

  /** Returns the value of a number or of digits in text; null for the rest, NaN and infinity. */
  public static @Nullable BigDecimal of(@Nullable Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal;
    }
    if (value instanceof Number number) {
      try {
        String text = number.toString();
        BigDecimal decimal = new BigDecimal(text);
        // The zero in 5.0E-4 is Java's notation, and no digit of the number.
        return text.indexOf('E') < 0 ? decimal : decimal.stripTrailingZeros();
      } catch (NumberFormatException notDigits) {
        return Double.isFinite(number.doubleValue())
            ? BigDecimal.valueOf(number.doubleValue())
            : null;
      }
    }
    return value instanceof CharSequence text && NumberSyntax.PLAIN.matcher(text).matches()
        ? new BigDecimal(text.toString())
        : null;
  }

  /** Loaded only when a number comes as text, since a pattern would slow a first message. */
  private static final class NumberSyntax {
    /** Longer text is not taken for a number, nor is text with an exponent, which could be vast. */
    static final Pattern PLAIN = Pattern.compile("[-+]?\\d{1,100}(\\.\\d{1,100})?");
  }
}
