package dev.phrasebook.internal.message;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** One of Ruby's sprintf formats, such as {@code 05.1f}. No locale is involved. */
public final class Sprintf {
  /** The largest width or precision. */
  public static final int LIMIT = 1000;

  private final String spelling;
  private final String flags;
  private final int width;
  private final int precision;
  private final char conversion;

  /** Reads a format that {@link TemplateParser} has recognised. */
  public Sprintf(String spelling) {
    this.spelling = spelling;
    int last = spelling.length() - 1;
    int digits = 0;
    while ("-+0#".indexOf(spelling.charAt(digits)) >= 0) {
      digits++;
    }
    int point = spelling.indexOf('.');
    flags = spelling.substring(0, digits);
    width = number(spelling.substring(digits, point < 0 ? last : point));
    precision = point < 0 ? -1 : number(spelling.substring(point + 1, last));
    conversion = spelling.charAt(last);
  }

  private static int number(String digits) {
    int value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = Math.min(LIMIT + 1, value * 10 + digits.charAt(i) - '0');
    }
    return value;
  }

  /** Whether the width or the precision is past {@link #LIMIT}. */
  public boolean exceedsLimit() {
    return width > LIMIT || precision > LIMIT;
  }

  /** Whether this formats a number, whole or not. */
  public boolean needsNumber() {
    return conversion != 's';
  }

  /** Whether this formats a whole number. */
  public boolean needsWholeNumber() {
    return "diuxXobB".indexOf(conversion) >= 0;
  }

  /** Formats a value. One that is no number is shown as text, whatever the conversion. */
  public String apply(Object value) {
    BigDecimal number = needsNumber() ? Decimals.of(value) : null;
    if (number == null) {
      return pad("", text(value), ' ');
    }
    String formatted =
        needsWholeNumber() ? whole(number.toBigInteger()) : fractional(value, number);
    return Character.isUpperCase(conversion) ? formatted.toUpperCase(Locale.ROOT) : formatted;
  }

  private String text(Object value) {
    String text = Decimals.print(value);
    if (needsNumber()) {
      return value instanceof Number ? text.replace("Infinity", "Inf") : text;
    }
    boolean cut = precision >= 0 && text.codePointCount(0, text.length()) > precision;
    return cut ? text.substring(0, text.offsetByCodePoints(0, precision)) : text;
  }

  private String whole(BigInteger value) {
    int radix =
        switch (conversion) {
          case 'x', 'X' -> 16;
          case 'o' -> 8;
          case 'b', 'B' -> 2;
          default -> 10;
        };
    String marker =
        !has('#') || value.signum() == 0
            ? ""
            : switch (radix) {
              case 16 -> "0x";
              case 8 -> "0";
              case 2 -> "0b";
              default -> "";
            };
    if (value.signum() < 0 && radix != 10 && !has('+')) {
      return complement(value, radix, radix == 8 ? "" : marker);
    }
    String digits =
        value.signum() == 0 && precision == 0 && !(radix == 8 && has('#'))
            ? ""
            : value.abs().toString(radix);
    digits = "0".repeat(Math.max(0, precision - digits.length())) + digits;
    String prefix = sign(value.signum() < 0) + (radix == 8 && digits.startsWith("0") ? "" : marker);
    return pad(prefix, digits, has('0') && precision < 0 ? '0' : ' ');
  }

  /** Ruby writes -255 as {@code ..f01}: two's complement, with dots for the endless sign digits. */
  private String complement(BigInteger value, int radix, String marker) {
    int bits = Integer.numberOfTrailingZeros(radix);
    int length = Math.max((value.bitLength() + bits - 1) / bits + 1, precision - 2);
    String digits = value.add(BigInteger.ONE.shiftLeft(length * bits)).toString(radix);
    return pad(marker + "..", digits, has('0') && precision < 0 ? digits.charAt(0) : ' ');
  }

  private String fractional(Object value, BigDecimal decimal) {
    // Like Ruby: a double's short decimal form rounds half to even, and only a long run of digits
    // shows its binary value. Exact numbers round half up.
    boolean binary = value instanceof Double || value instanceof Float;
    int shownDigits = precision + (conversion == 'f' ? exponent(decimal) + 1 : 1);
    BigDecimal size =
        (binary && shownDigits > 14 ? new BigDecimal(decimal.doubleValue()) : decimal).abs();
    RoundingMode mode = binary ? RoundingMode.HALF_EVEN : RoundingMode.HALF_UP;
    int places = precision < 0 ? 6 : precision;
    String digits =
        switch (conversion) {
          case 'f' -> withPoint(size.setScale(places, mode).toPlainString());
          case 'e', 'E' -> scientific(size.round(new MathContext(places + 1, mode)), places, false);
          default ->
              general(size.round(new MathContext(Math.max(1, places), mode)), Math.max(1, places));
        };
    boolean negative = decimal.signum() < 0 || value.equals(-0.0);
    return pad(sign(negative), digits, has('0') ? '0' : ' ');
  }

  private String general(BigDecimal rounded, int digits) {
    int exponent = exponent(rounded);
    if (exponent < -4 || exponent >= digits) {
      return scientific(rounded, digits - 1, !has('#'));
    }
    return fixed(rounded, digits - 1 - exponent, !has('#'));
  }

  private String scientific(BigDecimal rounded, int places, boolean strip) {
    int exponent = exponent(rounded);
    return fixed(rounded.scaleByPowerOfTen(-exponent), places, strip)
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private String fixed(BigDecimal rounded, int places, boolean strip) {
    return withPoint(
        (strip ? rounded.stripTrailingZeros() : rounded.setScale(places, RoundingMode.UNNECESSARY))
            .toPlainString());
  }

  private static int exponent(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
  }

  private String withPoint(String digits) {
    return has('#') && digits.indexOf('.') < 0 ? digits + "." : digits;
  }

  private String sign(boolean negative) {
    return negative ? "-" : has('+') ? "+" : "";
  }

  private String pad(String prefix, String body, char filler) {
    int missing = Math.max(0, width - prefix.length() - body.codePointCount(0, body.length()));
    if (has('-')) {
      return prefix + body + " ".repeat(missing);
    }
    String padding = String.valueOf(filler).repeat(missing);
    return (filler == ' ' ? padding + prefix : prefix + padding) + body;
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
