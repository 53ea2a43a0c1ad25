package dev.phrasebook.internal.locale;

import java.math.BigDecimal;

/**
 * The parts of a number that plural rules ask about, under the letters that CLDR gives them.
 *
 * @param i the whole part, without its sign
 * @param v how many fraction digits are shown
 * @param f those digits as a number
 */
record Operands(long i, int v, long f) {
  /** Rules compare with small numbers and take remainders of powers of ten up to this one. */
  private static final int KEPT_DIGITS = 15;

  private static final long LARGE = 1_000_000_000_000_000L;

  static Operands of(long count) {
    return new Operands(count == Long.MIN_VALUE ? LARGE - count % LARGE : Math.abs(count), 0, 0);
  }

  static Operands of(BigDecimal count) {
    int scale = count.scale();
    String digits = count.unscaledValue().abs().toString();
    if (scale <= 0) {
      return new Operands(
          parse(digits + "0".repeat((int) Math.min(-(long) scale, KEPT_DIGITS))), 0, 0);
    }
    int point = Math.max(0, digits.length() - scale);
    return new Operands(parse(digits.substring(0, point)), scale, parse(digits.substring(point)));
  }

  private static long parse(String digits) {
    int cut = Math.max(0, digits.length() - KEPT_DIGITS);
    long low = digits.isEmpty() ? 0 : Long.parseLong(digits.substring(cut));
    return digits.substring(0, cut).replace("0", "").isEmpty() ? low : LARGE + low;
  }

  long get(char letter) {
    return switch (letter) {
      case 'n', 'i' -> i;
      case 'v' -> v;
      case 'f' -> f;
      case 't' -> withoutTrailingZeros(f);
      case 'c', 'e' -> 0; // The exponent of compact notation, in which counts are never shown.
      default -> throw new IllegalArgumentException("Unknown plural operand " + letter);
    };
  }

  private static long withoutTrailingZeros(long digits) {
    return digits != 0 && digits % 10 == 0 ? withoutTrailingZeros(digits / 10) : digits;
  }
}
