package dev.phrasebook.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.ULocale;
import dev.phrasebook.internal.message.ValueFormat;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFormatterTest {
  private final RailsData rails = new RailsData();

  @Test
  void groupsAsIcuDoesInEveryLocale() {
    assertThat(ULocale.getAvailableLocales())
        .hasSizeGreaterThan(800)
        .filteredOn(locale -> locale.getVariant().isEmpty())
        .allSatisfy(
            locale -> {
              NumberFormat icu =
                  NumberFormat.getInstance(locale.setKeywordValue("numbers", "latn"));
              ValueFormatter ours = rails.formatter(locale.getName(), "number");
              for (long number = 1; number < 1e12; number = number * 10 + 2) {
                assertThat(String.valueOf(ours.format(number)).replaceAll("\\D", ","))
                    .as(locale.getName())
                    .isEqualTo(icu.format(number).replaceAll("\\D", ","));
              }
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          de    | number        | -1234567.50 | -1.234.567,50 | -1234567.50
          en-IN | number        | 1234567     | 12,34,567     | 1234567
          es    | number        | 1234        | 1.234         | 1234
          en    | number(1)     | 1           | 1.0           | 1.0
          en    | number(0)     | 2.5         | 3             | 3
          en    | number(2)     | -0.001      | 0.00          | 0.00
          en    | percent       | 12.345      | 1,235%        | 1235
          tr    | percent(1)    | -0.25       | -%25,0        | -25.0
          en    | currency(EUR) | -1234.5     | -€1,234.50    | -1234.50
          de    | currency(EUR) | 1234.5      | 1.234,50\u00a0€ | 1234.50
          en-US | currency(JPY) | 1234.5      | ¥1,235        | 1235
          en    | currency(XAU) | 1.2345      | XAU\u00a01.2345     | 1.2345
          en    | currency(QQQ) | 1           | QQQ\u00a01.00       | 1.00
          """)
  void showsTheDigitsThatPickTheForm(
      String locale, String format, BigDecimal value, String text, BigDecimal shown) {
    assertThat(rails.formatter(locale, format).format(value)).isEqualTo(text);
    assertThat(rails.formatter(locale, format).shown(value)).isEqualTo(shown);
  }

  @Test
  void showsEveryKindOfNumberAsAPlainDecimal() {
    ValueFormatter number = rails.formatter("en", "number");

    assertThat(number.format(Long.MIN_VALUE)).isEqualTo("-9,223,372,036,854,775,808");
    assertThat(number.format(1.23456785E7)).isEqualTo("12,345,678.5");
    assertThat(number.format(1200.0)).isEqualTo("1,200");
    assertThat(number.format(0.1f)).isEqualTo("0.1");
    assertThat(rails.formatter("en", "percent").format(2)).isEqualTo("200%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|0",
        "999|999",
        "1000|1,000",
        "12045|12,045",
        "1000001|1,000,001",
        "999099100|999,099,100"
      })
  void aCountStandsBetweenItsTexts(long count, String digits) {
    assertThat(rails.formatter("en", "number").between("<", count, ">"))
        .isEqualTo("<" + digits + ">");
    assertThat(rails.formatter("en", "java").between("<", count, ">"))
        .isEqualTo("<" + digits + ">");
  }

  @Test
  void whatHasNoDigitsToShowIsLeftAsItPrints() {
    ValueFormatter number = rails.formatter("en", "number(2)");

    assertThat(number.format(Double.NaN)).isEqualTo("NaN");
    assertThat(number.shown(Double.NaN)).isNull();
    assertThat(number.format(new BigDecimal("1E+999999999"))).isEqualTo("1E+999999999");
    assertThat(number.format("12")).isNull();
    assertThat(number.shown("12")).isNull();
  }

  @Test
  void railsLaysOutMoneyButDoesNotChangeItsCurrency() {
    rails
        .text("de", "number.format.delimiter", "'")
        .text("de", "number.currency.format.format", "%u %n")
        .text("de", "number.currency.format.negative_format", "(%u %n)")
        .text("de", "number.currency.format.unit", "DM")
        .text("de", "number.currency.format.precision", "0")
        .text("it", "number.currency.format.format", "%n euro");
    Currency pounds = Currency.getInstance("GBP");

    assertThat(rails.in("de").money(pounds).format(1234)).isEqualTo("£ 1'234,00");
    assertThat(rails.in("de").money(pounds).format(-1)).isEqualTo("(£ 1,00)");
    assertThat(rails.in("it").money(pounds).format(1)).isEqualTo("1,00\u00a0£");
  }

  @Test
  void aBlankSeparatorOrLayoutFallsToTheNextSource() {
    rails
        .text("de-AT", "number.format.separator", "")
        .text("de", "number.format.separator", "·")
        .text("fr", "number.format.separator", " ")
        .text("fr", "number.format.delimiter", "")
        .text("fr", "number.currency.format.format", "");

    assertThat(rails.formatter("de-AT", "number").format(12.5)).isEqualTo("12·5");
    assertThat(rails.formatter("fr", "currency(EUR)").format(1234.5)).isEqualTo("1234,50\u00a0€");
    assertThat(new Numbers("currency", Map.of(), rails.in("fr")).format(12.5))
        .isEqualTo("12,50\u00a0€");
  }

  @Test
  void aLocalePreparesAFormatOnce() {
    LocaleData german = rails.in("de");

    assertThat(german.formatter(ValueFormat.of("currency(EUR)")))
        .isSameAs(german.formatter(ValueFormat.of("currency(EUR)")))
        .isSameAs(german.money(Currency.getInstance("EUR")));
  }
}
