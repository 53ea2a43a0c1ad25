package dev.phrasebook.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Signs and layouts come from the JDK, whose CLDR is older than ICU's. So a text may differ from
 * ICU's only where it is the JDK's, and only in the few locales that CLDR has changed or added.
 */
class NumbersAgainstIcuTest {
  private final Random random = new Random(22);

  @ParameterizedTest
  @ValueSource(strings = {"number(2)", "percent", "currency(EUR)", "currency(CHF)"})
  void everyLocaleShowsWhatIcuShows(String format) {
    List<String> wrong = new ArrayList<>();
    int compared = 0;
    int equal = 0;
    for (ULocale locale : ULocale.getAvailableLocales()) {
      if (!locale.getVariant().isEmpty()) {
        continue;
      }
      ValueFormatter formatter = new RailsData().formatter(locale.getName(), format);
      Locale inAscii = locale.setKeywordValue("numbers", "latn").toLocale();
      Locale known =
          Locale.forLanguageTag(
              new RailsData().in(locale.getName()).jdk().toLanguageTag() + "-u-nu-latn");
      for (int sign : new int[] {1, -1}) {
        BigDecimal value = BigDecimal.valueOf(sign * random.nextLong(1_000, 1_000_000_000_000L), 3);
        String ours = String.valueOf(formatter.format(value));
        compared++;
        if (ours.equals(icu(format, inAscii, value))) {
          equal++;
        } else if (!layout(ours).equals(layout(jdk(format, known, value)))) {
          wrong.add(locale + ": " + ours + " for " + icu(format, inAscii, value));
        }
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(compared).isGreaterThan(1600);
    assertThat(equal).isGreaterThan(compared * 3 / 4);
  }

  private static String icu(String format, Locale locale, BigDecimal value) {
    com.ibm.icu.text.NumberFormat icu;
    if (format.startsWith("currency")) {
      icu = com.ibm.icu.text.NumberFormat.getCurrencyInstance(locale);
      icu.setCurrency(com.ibm.icu.util.Currency.getInstance(format.substring(9, 12)));
    } else if (format.equals("percent")) {
      icu = com.ibm.icu.text.NumberFormat.getPercentInstance(locale);
    } else {
      icu = com.ibm.icu.text.NumberFormat.getInstance(locale);
      icu.setMinimumFractionDigits(2);
      icu.setMaximumFractionDigits(2);
    }
    icu.setRoundingMode(com.ibm.icu.math.BigDecimal.ROUND_HALF_UP);
    return icu.format(value);
  }

  private static String jdk(String format, Locale locale, BigDecimal value) {
    NumberFormat jdk;
    if (format.startsWith("currency")) {
      jdk = NumberFormat.getCurrencyInstance(locale);
      jdk.setCurrency(Currency.getInstance(format.substring(9, 12)));
    } else {
      jdk =
          format.equals("percent")
              ? NumberFormat.getPercentInstance(locale)
              : NumberFormat.getInstance(locale);
    }
    jdk.setMinimumFractionDigits(format.equals("percent") ? 0 : 2);
    jdk.setMaximumFractionDigits(jdk.getMinimumFractionDigits());
    jdk.setRoundingMode(RoundingMode.HALF_UP);
    return jdk.format(value);
  }

  /** The JDK has groups of one size only, and sets no currency's letters off from the digits. */
  private static String layout(String text) {
    return text.replaceAll("(?<=\\p{L})\u00a0(?=\\d)|(?<=\\d)\u00a0(?=\\p{L})", "")
        .replaceAll("\\d+(?:(\\D)\\d+)(?:\\1\\d+)*", "0$1");
  }
}
