package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phrasebook.Formats;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumberFormatsTest {
  private static final String YAML =
      """
      en:
        length: {mili: mm, unit: {one: metre, other: metres}, thousand: km}
      de:
        number:
          format: {separator: ",", delimiter: ".", precision: 1}
          currency: {format: {unit: €, format: "%n %u", negative_format: "%n- %u", precision: 2}}
          human: {decimal_units: {units: {million: {one: Million, other: Millionen}}}}
      de-CH:
        number: {currency: {format: {unit: CHF, format: "%u %n"}}}
      fr:
        number: {format: {separator: ",", delimiter: " ", precision: 3, round_mode: down}}
      tr:
        number: {percentage: {format: {format: "%%n", precision: junk}}}
      """;

  private final Project project = new Project();

  private Formats in(String locale) {
    return project.translator(locale, YAML).formats();
  }

  @Test
  void englishNeedsNoData() {
    Formats formats = in("en");

    assertThat(formats.currency(-1234.505)).isEqualTo("-$1,234.51");
    assertThat(formats.currency(-0.001)).isEqualTo("$0.00");
    assertThat(formats.delimited(new BigDecimal("12345678901234567890.10")))
        .isEqualTo("12,345,678,901,234,567,890.10");
    assertThat(formats.rounded(1234.56789)).isEqualTo("1234.568");
    assertThat(formats.percentage(12)).isEqualTo("12.000%");
    assertThat(Stream.of(1, 1023, 1536, 1234567890).map(formats::humanSize))
        .containsExactly("1 Byte", "1023 Bytes", "1.5 KB", "1.15 GB");
    assertThat(Stream.of(0, 123, 999_999, -1234567).map(formats::human))
        .containsExactly("0", "123", "1 Million", "-1.23 Million");
  }

  @Test
  void optionsOverrideTheLocale() {
    Formats formats = in("en");

    assertThat(formats.unit("₹").precision(0).indianGrouping().currency(1234567))
        .isEqualTo("₹12,34,567");
    assertThat(formats.negativeFormat("(%u%n)").currency(-1)).isEqualTo("($1.00)");
    assertThat(in("de").format("%u %n").unit("%n").currency(-1)).isEqualTo("-%n 1,00");
    assertThat(formats.precision(2).roundMode(RoundingMode.HALF_EVEN).rounded(2.345))
        .isEqualTo("2.34");
    assertThat(formats.significant(true).rounded(9.996)).isEqualTo("10.0");
    assertThat(formats.significant(true).rounded(0.00012345)).isEqualTo("0.000123");
    assertThat(formats.stripInsignificantZeros(true).separator("·").delimiter("'").rounded(1000.5))
        .isEqualTo("1'000·5");
    assertThat(Stream.of(0.012, 1, 20, 1500).map(formats.units("length")::human))
        .containsExactly("12 mm", "1 metre", "20 metres", "1.5 km");
    assertThatIllegalArgumentException().isThrownBy(() -> formats.precision(-1));
  }

  @Test
  void theLocalesKeysAreRead() {
    assertThat(in("de").currency(-1234.5)).isEqualTo("1.234,50- €");
    assertThat(in("de-CH").currency(-1234.5)).isEqualTo("-CHF 1.234,50");
    assertThat(in("de").human(2_500_000)).isEqualTo("2,5 Millionen");
    assertThat(in("tr").percentage(12.5)).isEqualTo("%12,500");
  }

  @Test
  void whatALanguageLacksComesFromTheJdk() {
    assertThat(in("fr").currency(1234.567)).isEqualTo("1 234,56\u00a0€");
    assertThat(in("ja").currency(1234.5)).isEqualTo("￥1,235");
    assertThat(in("it").delimited(1234.5)).isEqualTo("1.234,5");
    assertThat(in("ar-EG").delimited(1234.5)).isEqualTo("1,234.5");
  }

  @Test
  void whatHasNoDigitsIsShownAsItPrints() {
    assertThat(in("en").currency(Double.NaN)).isEqualTo("NaN");
    assertThat(in("en").rounded(new BigDecimal("1e999999999"))).isEqualTo("1E+999999999");
  }
}
