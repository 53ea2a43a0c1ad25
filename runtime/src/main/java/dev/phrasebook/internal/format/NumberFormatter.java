package dev.phrasebook.internal.format;

import dev.phrasebook.internal.locale.Cldr;
import dev.phrasebook.internal.message.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Shows arguments as numbers, percentages or money, with options that are read once. */
final class NumberFormatter implements ValueFormatter {
  /** In place of a number of decimals: as many as the value has. */
  static final int ALL_DECIMALS = -1;

  private final boolean percent;
  private final int decimals;
  private final RoundingMode roundMode;
  private final String separator;
  private final Grouping grouping;
  private final LocaleData data;

  /** What stands before and after the digits. */
  private final String[] positive;

  private final String[] negative;

  /** Whether a whole number is shown as ASCII digits in groups, and nothing else. */
  private final boolean bare;

  /** Prepares the kind that is named so under {@code number}; it is empty for plain digits. */
  NumberFormatter(String kind, int decimals, String unit, LocaleData data) {
    NumberOptions options = NumberOptions.ofArgument(kind, data);
    String groups = Cldr.groupSizes(data.tag());
    this.percent = kind.equals("percentage");
    this.decimals = decimals;
    roundMode = options.roundMode();
    separator = options.get("separator");
    grouping =
        new Grouping(options.argumentDelimiter(), groups.charAt(0) - '0', groups.charAt(1) - '0');
    this.data = data;
    positive = affixes(options.argumentLayout(true), unit);
    negative = affixes(options.argumentLayout(false), unit);
    bare = kind.isEmpty() && decimals <= 0 && data.inNamedDigits("0").equals("0");
  }

  /** As in CLDR, a currency's letters are set off from the digits, and its symbol is not. */
  private static String[] affixes(String layout, String unit) {
    return layout
        .replace("%u%n", unit.matches(".*[^\\p{S}\\p{Z}]") ? "%u\u00a0%n" : "%u%n")
        .replace("%n%u", unit.matches("[^\\p{S}\\p{Z}].*") ? "%n\u00a0%u" : "%n%u")
        .replace("%u", unit)
        .split("%n", -1);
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
    String usual = isWhole(number) ? between("", number.longValue(), "") : null;
    if (usual != null) {
      return usual;
    }
    BigDecimal rounded = round(number);
    if (rounded == null) {
      return number.toString();
    }
    String[] around = rounded.signum() < 0 ? negative : positive;
    String digits = data.inNamedDigits(grouping.of(rounded.toPlainString(), separator));
    return around[0] + digits + around[1];
  }

  @Override
  public @Nullable String between(String before, long count, String after) {
    return bare && grouping.isUsual(count) ? grouping.between(before, (int) count, after) : null;
  }

  @Override
  public @Nullable Number shown(Object value) {
    if (!(value instanceof Number number)) {
      return null;
    }
    if (isWhole(number) && decimals <= 0 && !percent) {
      return number;
    }
    BigDecimal rounded = round(number);
    return rounded == null ? Decimals.of(number) : rounded;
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
}
