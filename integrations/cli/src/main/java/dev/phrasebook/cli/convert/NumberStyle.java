package dev.phrasebook.cli.convert;

import dev.phrasebook.cli.convert.BundlePattern.Argument;
import dev.phrasebook.internal.locale.Cldr;
import dev.phrasebook.internal.locale.Tag;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;

/**
 * What comes nearest to the style of an argument that is no date.
 *
 * @param format a declared format, or empty if there is a sprintf format
 * @param sprintf a sprintf format, or empty
 * @param exact whether it shows the same in all the locales that were asked for
 */
record NumberStyle(String format, String sprintf, boolean exact) {
  static final String AUTO = "auto";

  static NumberStyle of(Argument argument, List<Tag> locales) {
    String style = argument.style();
    if (style.isEmpty() || style.equals("number") || style.equals("number,#,##0.###")) {
      return new NumberStyle(AUTO, "", true);
    }
    boolean digits = locales.stream().map(Tag::toLocale).allMatch(NumberStyle::hasAsciiDigits);
    boolean minus = digits && locales.stream().allMatch(each -> hasPlainMinus(each.toLocale()));
    boolean groups = locales.stream().allMatch(each -> Cldr.groupSizes(each).equals("33"));
    if (style.equals("number,percent")) {
      return new NumberStyle("percent", "", digits && groups);
    }
    DecimalFormat number = (DecimalFormat) argument.format(Locale.US);
    int decimals = number.getMaximumFractionDigits();
    if (number.getMultiplier() == 100) {
      return new NumberStyle("percent(" + decimals + ")", "", false);
    }
    if (decimals != number.getMinimumFractionDigits()) {
      return new NumberStyle(AUTO, "", false);
    }
    boolean bare =
        (number.getPositivePrefix() + number.getPositiveSuffix()).isEmpty()
            && (number.getNegativePrefix() + number.getNegativeSuffix()).equals("-")
            && !style.contains("E")
            && !number.isDecimalSeparatorAlwaysShown()
            && (number.getMinimumIntegerDigits() == 1
                || (number.getMinimumIntegerDigits() == 0 && decimals == 0));
    boolean point =
        decimals == 0
            || locales.stream()
                .allMatch(each -> symbols(each.toLocale()).getDecimalSeparator() == '.');
    if (!number.isGroupingUsed() && point) {
      int width = number.getMinimumIntegerDigits();
      String padding = width > 1 && decimals == 0 ? "0" + width : "";
      return new NumberStyle("", padding + "." + decimals + "f", bare && minus);
    }
    return new NumberStyle(
        "number(" + decimals + ")",
        "",
        bare && minus && groups && number.isGroupingUsed() && number.getGroupingSize() == 3);
  }

  static boolean hasAsciiDigits(Locale locale) {
    return symbols(locale).getZeroDigit() == '0';
  }

  private static boolean hasPlainMinus(Locale locale) {
    return new DecimalFormat("0", symbols(locale)).format(-1).equals("-1");
  }

  private static DecimalFormatSymbols symbols(Locale locale) {
    return DecimalFormatSymbols.getInstance(locale);
  }
}
