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
    return staysWhole(number) ? format(number.longValue()) : rounded(number);
  }

  @Override
  public String format(long count) {
    return decimals > 0 || percent ? rounded(count) : laidOut(grouping.of(count), count < 0);
  }

  private String rounded(Number number) {
    BigDecimal rounded = round(number);
    return rounded == null
        ? number.toString()
        : laidOut(grouping.of(rounded.toPlainString(), separator), rounded.signum() < 0);
  }

  private String laidOut(String digits, boolean belowZero) {
    String[] around = belowZero ? negative : positive;
    String named = data.inNamedDigits(digits);
    return (around[0].isEmpty() ? named : around[0].concat(named)).concat(around[1]);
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
}
