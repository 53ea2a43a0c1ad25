package dev.phrasebook.internal.format;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.internal.message.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rails' number helpers, in exact decimal arithmetic. */
public final class Numbers {
  /** A number with a larger exponent is shown as it prints, not digit by digit. */
  private static final int MAX_SCALE = 10_000;

  private static final BigDecimal KILOBYTE = BigDecimal.valueOf(1024);
  private static final List<String> SIZES =
      List.of("byte", "kb", "mb", "gb", "tb", "pb", "eb", "zb");
  private static final List<String> UNITS =
      List.of(
          "quadrillion",
          "trillion",
          "billion",
          "million",
          "thousand",
          "hundred",
          "ten",
          "unit",
          "deci",
          "centi",
          "mili",
          "micro",
          "nano",
          "pico",
          "femto");
  private static final List<Integer> EXPONENTS =
      List.of(15, 12, 9, 6, 3, 2, 1, 0, -1, -2, -3, -6, -9, -12, -15);

  private final String kind;
  private final Map<String, String> given;
  private final LocaleData data;
  private final NumberOptions options;

  /** Starts on the kind that is named so under {@code number}; it is empty for plain digits. */
  public Numbers(String kind, Map<String, String> given, LocaleData data) {
    this.kind = kind;
    this.given = given;
    this.data = data;
    this.options = new NumberOptions(kind, given, data);
  }

  /** Returns a number as this kind shows it. */
  public String format(Number number) {
    BigDecimal exact = exact(number);
    if (exact == null) {
      return number.toString();
    }
    return switch (kind) {
      case "currency" -> currency(round(exact));
      case "percentage" -> layOut(options.get("format"), digits(round(exact)), "");
      case "precision" -> digits(round(exact));
      case "human" -> human(round(exact));
      default -> delimit(exact);
    };
  }

  /** Returns a number of bytes. */
  public String size(Number bytes) {
    BigDecimal size = exact(bytes);
    if (size == null) {
      return bytes.toString();
    }
    BigInteger count = size.toBigInteger();
    int power = 0;
    for (; power < SIZES.size() - 1 && size.abs().compareTo(KILOBYTE) >= 0; power++) {
      size = size.divide(KILOBYTE);
    }
    String english =
        power > 0
            ? SIZES.get(power).toUpperCase(Locale.ROOT)
            : count.abs().equals(BigInteger.ONE) ? "Byte" : "Bytes";
    String key = "number.human.storage_units.units." + SIZES.get(power);
    String unit = data.words(key, count);
    if (unit == null) {
      unit = data.english(key, english);
    }
    return layOut(
        humanLayout("storage_units"), power == 0 ? count.toString() : digits(round(size)), unit);
  }

  private String currency(BigDecimal amount) {
    return layOut(
        amount.signum() < 0 ? options.negativeFormat() : options.get("format"),
        digits(amount.abs()),
        options.get("unit"));
  }

  private String human(BigDecimal number) {
    String namespace = given.getOrDefault("units", "number.human.decimal_units.units");
    // A language that names some units has no use for the others.
    boolean named = data.ownsAny(namespace + ".", UNITS);
    for (int i = 0; i < UNITS.size(); i++) {
      int exponent = EXPONENTS.get(i);
      if (exponent < wholeDigits(number) && (!named || data.owns(namespace + "." + UNITS.get(i)))) {
        BigDecimal scaled = round(number.scaleByPowerOfTen(-exponent));
        String name = UNITS.get(i);
        String unit = data.words(namespace + "." + name, scaled.toBigInteger());
        if (unit == null && exponent >= 3 && !given.containsKey("units")) {
          unit =
              data.english(
                  namespace + "." + name,
                  name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
        }
        if (unit != null) {
          return layOut(humanLayout("decimal_units"), digits(scaled), unit).strip();
        }
      }
    }
    String unit = requireNonNullElse(data.words(namespace + ".unit", number.toBigInteger()), "");
    return layOut(humanLayout("decimal_units"), digits(number), unit).strip();
  }

  private String humanLayout(String units) {
    return given.getOrDefault(
        "format", requireNonNullElse(data.any("number.human." + units + ".format"), "%n %u"));
  }

  /** Rounds to the scale that is shown. */
  private BigDecimal round(BigDecimal number) {
    int precision = options.precision();
    if (precision == 0 || !options.isOn("significant")) {
      return number.setScale(precision, options.roundMode());
    }
    BigDecimal rounded = number.round(new MathContext(precision, options.roundMode()));
    return rounded.setScale(
        Math.max(0, precision - wholeDigits(rounded)), RoundingMode.UNNECESSARY);
  }

  private String digits(BigDecimal rounded) {
    return delimit(
        options.isOn("strip_insignificant_zeros") ? rounded.stripTrailingZeros() : rounded);
  }

  private String delimit(BigDecimal number) {
    Grouping grouping =
        new Grouping(
            wholeDigits(number) > 3 ? options.get("delimiter") : "",
            given.containsKey("indian_grouping") ? 2 : 3,
            3);
    return (number.signum() < 0 ? "-" : "")
        + grouping.of(number.toPlainString(), number.scale() > 0 ? options.get("separator") : "");
  }

  /** It is zero or less for a fraction: 0.05 has -1. */
  private static int wholeDigits(BigDecimal number) {
    return number.signum() == 0 ? 1 : number.precision() - number.scale();
  }

  private static String layOut(String layout, String number, String unit) {
    String[] around = layout.split("%n", -1);
    for (int i = 0; i < around.length; i++) {
      around[i] = around[i].replace("%u", unit);
    }
    return String.join(number, around);
  }

  /** Returns null for what is not shown digit by digit. */
  static @Nullable BigDecimal exact(Number number) {
    if (NumberFormatter.isWhole(number)) {
      return BigDecimal.valueOf(number.longValue());
    }
    BigDecimal exact = Decimals.of(requireNonNull(number, "number"));
    return exact == null || Math.abs((long) exact.scale()) > MAX_SCALE ? null : exact;
  }
}
