package dev.phrasebook.internal.format;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.internal.locale.JdkLocales;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options of one of Rails' number helpers: the caller's, else the locale's, else the JDK's. */
final class NumberOptions {
  /** Rails' defaults, by kind and name. Those without a kind hold for all. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "precision", "3",
          "currency.significant", "false",
          "currency.strip_insignificant_zeros", "false",
          "percentage.delimiter", "",
          "precision.delimiter", "",
          "human.delimiter", "",
          "human.precision", "3",
          "human.significant", "true",
          "human.strip_insignificant_zeros", "true");

  private static final Map<String, String> LAYOUTS =
      Map.of("currency", "%u%n", "percentage", "%n%");

  private static final List<String> NAMES =
      List.of("format", "unit", "precision", "delimiter", "separator", "significant");

  private final String kind;
  private final Map<String, String> given;
  private final LocaleData data;

  /** The name of the digits that will be shown, such as {@code latn}. */
  private final String digits;

  /** Starts on the kind that is named so under {@code number}; it is empty for plain digits. */
  NumberOptions(String kind, Map<String, String> given, LocaleData data) {
    this(kind, given, data, "latn");
  }

  private NumberOptions(String kind, Map<String, String> given, LocaleData data, String digits) {
    this.kind = kind;
    this.given = given;
    this.data = data;
    this.digits = digits;
  }

  /**
   * Returns the options of a declared format. Unlike a helper, it shows a locale's named digits.
   */
  static NumberOptions ofArgument(String kind, LocaleData data) {
    String digits = requireNonNullElse(data.jdk().getUnicodeLocaleType("nu"), "latn");
    return new NumberOptions(kind, Map.of(), data, digits);
  }

  String get(String name) {
    String value = given.containsKey(name) ? given.get(name) : ofKind(name);
    // A locale that describes this kind leaves the rest to its general options. For one that does
    // not, those would give prices three decimals.
    if (value == null && !kind.isEmpty() && data.ownsAny("number." + kind + ".format.", NAMES)) {
      value = name.equals("format") ? LAYOUTS.get(kind) : general(name);
    }
    if (value == null) {
      value = DEFAULTS.get(kind + "." + name);
    }
    if (value == null && !(kind.equals("currency") && name.equals("precision"))) {
      value = general(name);
    }
    return value != null ? value : fromJdk(name);
  }

  boolean isOn(String name) {
    // As in Ruby, whatever is not false is true.
    return !List.of("", "false", "no", "off").contains(get(name).toLowerCase(Locale.ROOT));
  }

  int precision() {
    String written = get("precision");
    return Integer.parseInt(written.matches("\\d{1,3}") ? written : fromJdk("precision"));
  }

  RoundingMode roundMode() {
    return switch (get("round_mode").replace(":", "")) {
      case "up" -> RoundingMode.UP;
      case "down", "truncate" -> RoundingMode.DOWN;
      case "half_down" -> RoundingMode.HALF_DOWN;
      case "half_even", "banker" -> RoundingMode.HALF_EVEN;
      case "ceiling", "ceil" -> RoundingMode.CEILING;
      case "floor" -> RoundingMode.FLOOR;
      // It throws, so only a caller may ask for it, and no translation.
      case "unnecessary" ->
          given.containsKey("round_mode") ? RoundingMode.UNNECESSARY : RoundingMode.HALF_UP;
      default -> RoundingMode.HALF_UP;
    };
  }

  /** A layout that comes without its negative one takes a minus in front. */
  String negativeFormat() {
    if (given.containsKey("negative_format")) {
      return get("negative_format");
    }
    String format = get("format");
    boolean paired =
        data.distanceTo("number.currency.format.negative_format")
            <= data.distanceTo("number.currency.format.format");
    return paired && !given.containsKey("format") ? get("negative_format") : "-" + format;
  }

  /** Skips Rails' defaults, by which a percentage is not grouped. */
  String argumentDelimiter() {
    String delimiter = ofKind("delimiter");
    if (delimiter == null) {
      delimiter = general("delimiter");
    }
    return delimiter != null ? delimiter : fromJdk("delimiter");
  }

  /** Returns a layout with one place for the number and, for money, a place for any currency. */
  String argumentLayout(boolean positive) {
    if (kind.isEmpty()) {
      return positive ? "%n" : minus() + "%n";
    }
    boolean money = kind.equals("currency");
    String layout = ofKind("format");
    if (!positive && money && ofKind("negative_format") != null) {
      layout = negativeFormat().replace("-", minus());
    } else if (!positive && layout != null) {
      layout = minus() + layout;
    }
    // A layout that spells out its sign would turn dollars into the locale's own currency.
    return layout != null && layout.split("%n", -1).length == 2 && (!money || layout.contains("%u"))
        ? layout
        : layout(money, positive);
  }

  /** With the marks that keep it on its side of the digits in right-to-left text. */
  private String minus() {
    return NumberFormat.getInstance(jdk()) instanceof DecimalFormat format
        ? format.getNegativePrefix()
        : "-";
  }

  private @Nullable String ofKind(String name) {
    return kind.isEmpty() ? null : data.own("number." + kind + ".format." + name);
  }

  private @Nullable String general(String name) {
    return data.own("number.format." + name);
  }

  private String fromJdk(String name) {
    boolean money = kind.equals("currency");
    return switch (name) {
      case "separator" ->
          String.valueOf(
              money ? symbols().getMonetaryDecimalSeparator() : symbols().getDecimalSeparator());
      case "delimiter" ->
          String.valueOf(
              money ? symbols().getMonetaryGroupingSeparator() : symbols().getGroupingSeparator());
      case "unit" -> currencySign();
      case "precision" -> money ? currencyDecimals() : requireNonNull(DEFAULTS.get(name));
      case "format", "negative_format" -> layout(money, name.equals("format"));
      default -> "";
    };
  }

  private String layout(boolean money, boolean positive) {
    NumberFormat format =
        money ? NumberFormat.getCurrencyInstance(jdk()) : NumberFormat.getPercentInstance(jdk());
    if (!(format instanceof DecimalFormat decimal)) {
      return "%n";
    }
    DecimalFormatSymbols symbols = decimal.getDecimalFormatSymbols();
    symbols.setCurrencySymbol("%u");
    decimal.setDecimalFormatSymbols(symbols);
    return positive
        ? decimal.getPositivePrefix() + "%n" + decimal.getPositiveSuffix()
        : decimal.getNegativePrefix() + "%n" + decimal.getNegativeSuffix();
  }

  /** The signs must be those that go with the digits. */
  private Locale jdk() {
    return new Locale.Builder().setLocale(data.jdk()).setUnicodeLocaleKeyword("nu", digits).build();
  }

  private DecimalFormatSymbols symbols() {
    return DecimalFormatSymbols.getInstance(jdk());
  }

  private String currencySign() {
    Currency currency = currency();
    return currency == null ? "¤" : currency.getSymbol(JdkLocales.nearest(data.withRegion()));
  }

  private String currencyDecimals() {
    Currency currency = currency();
    return Integer.toString(currency == null ? 2 : currency.getDefaultFractionDigits());
  }

  private @Nullable Currency currency() {
    try {
      return Currency.getInstance(data.withRegion());
    } catch (IllegalArgumentException noCountry) {
      return null;
    }
  }
}
