package dev.phrasebook.internal.format;

import dev.phrasebook.internal.locale.Cldr;
import dev.phrasebook.internal.message.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows arguments as numbers, percentages or money, with options that are read once. */
final class NumberFormatter implements ValueFormatter {
  /** In place of a number of decimals: as many as the value has. */
  static final int ALL_DECIMALS = -1;

  private final boolean percent;
  private final int decimals;
  private final RoundingMode roundMode;
  private final String separator;
  private final String delimiter;
  private final int lastGroup;
  private final int otherGroups;

  /** What stands before and after the digits. */
  private final String[] positive;

  private final String[] negative;

  /** Prepares the kind that is named so under {@code number}; it is empty for plain digits. */
  NumberFormatter(String kind, int decimals, String unit, LocaleData data) {
    NumberOptions options = new NumberOptions(kind, Map.of(), data);
    String groups = Cldr.groupSizes(data.tag());
    this.percent = kind.equals("percentage");
    this.decimals = decimals;
    roundMode = options.roundMode();
    separator = options.get("separator");
    delimiter = options.argumentDelimiter();
    otherGroups = groups.charAt(0) - '0';
    lastGroup = groups.charAt(1) - '0';
    positive = options.argumentLayout(true).replace("%u", unit).split("%n", -1);
    negative = options.argumentLayout(false).replace("%u", unit).split("%n", -1);
  }

  /** Whether a value can do without {@link BigDecimal}. */
  static boolean isWhole(Object value) {
    return value instanceof Long || value instanceof Integer;
  }

  @Override
  public @Nullable String format(Object value) {
    if (!(value instanceof Number number)) {
      return null;
    }
    String plain;
    if (staysWhole(number)) {
      plain = Long.toString(number.longValue());
    } else {
      BigDecimal rounded = round(number);
      if (rounded == null) {
        return number.toString();
      }
      plain = rounded.toPlainString();
    }
    String[] around = plain.charAt(0) == '-' ? negative : positive;
    StringBuilder text = new StringBuilder(32).append(around[0]);
    return appendDigits(text, plain, separator, delimiter, otherGroups, lastGroup)
        .append(around[1])
        .toString();
  }

  @Override
  public @Nullable Number shown(Object value) {
    if (!(value instanceof Number number)) {
      return null;
    }
    if (staysWhole(number)) {
      return number;
    }
    BigDecimal rounded = round(number);
    return rounded == null ? Decimals.of(number) : rounded;
  }

  private boolean staysWhole(Number number) {
    return isWhole(number) && decimals <= 0 && !percent;
  }

  private @Nullable BigDecimal round(Number number) {
    BigDecimal exact = Numbers.exact(number);
    if (exact == null) {
      return null;
    }
    if (decimals != ALL_DECIMALS) {
      return exact.movePointRight(percent ? 2 : 0).setScale(decimals, roundMode);
    }
    // A BigDecimal's zeros are chosen, while the one in 2.0 is only how Java prints a double.
    return number instanceof BigDecimal ? exact : exact.stripTrailingZeros();
  }

  /** Appends a plain decimal, such as {@code -1234.5}, in groups and without its sign. */
  static StringBuilder appendDigits(
      StringBuilder text,
      String plain,
      String separator,
      String delimiter,
      int otherGroups,
      int lastGroup) {
    int point = plain.indexOf('.');
    int end = point < 0 ? plain.length() : point;
    int from = plain.charAt(0) == '-' ? 1 : 0;
    int last = end - lastGroup;
    int cut = last > from ? from + 1 + (last - from - 1) % otherGroups : end;
    for (; from < end; from++) {
      if (from == cut) {
        text.append(delimiter);
        cut = cut < last ? cut + otherGroups : end;
      }
      text.append(plain.charAt(from));
    }
    return point < 0 ? text : text.append(separator).append(plain, point + 1, plain.length());
  }
}
