package dev.phrasebook.icu;

import static java.util.Locale.ENGLISH;
import static java.util.Locale.GERMAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.ibm.icu.util.MeasureUnit;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IcuFormatsTest {
  @ParameterizedTest
  @CsvSource({
    "-P3DT23H, vor 3 Tagen",
    "PT2H59M, in 2 Stunden",
    "-P1D, vor 1 Tag",
    "P400D, in 400 Tagen",
    "PT60S, in 1 Minute",
    "-PT59.9S, vor 59 Sekunden",
    "-PT0.5S, jetzt",
    "PT0S, jetzt"
  })
  void relativeTakesTheLargestWholeUnit(Duration value, String expected) {
    assertThat(IcuFormats.relative(value, GERMAN)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PT1H5M | 1 Stunde, 5 Minuten",
        "-PT1H5M | -1 Stunde, 5 Minuten",
        "P2DT1M3.9S | 2 Tage, 1 Minute und 3 Sekunden",
        "-PT0.5S | 0 Sekunden"
      })
  void durationSkipsUnitsThatAreZero(Duration value, String expected) {
    assertThat(IcuFormats.duration(value, GERMAN)).isEqualToNormalizingWhitespace(expected);
  }

  @Test
  void unitTakesAnyClassOfNumber() {
    assertThat(IcuFormats.unit(12.5, GERMAN, "kilometer")).isEqualTo("12,5 km");
    assertThat(IcuFormats.unit(1234.1f, ENGLISH, "meter")).isEqualTo("1,234.1 m");
    assertThat(IcuFormats.unit((short) 50, ENGLISH, "kilometer-per-hour")).isEqualTo("50 km/h");
    assertThat(IcuFormats.unit(new BigDecimal("0.25"), ENGLISH, "gram")).isEqualTo("0.25 g");
    assertThat(IcuFormats.unit(new AtomicLong(9_007_199_254_740_993L), ENGLISH, "meter"))
        .isEqualTo("9,007,199,254,740,993 m");
  }

  @Test
  void unknownUnitIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IcuFormats.unit(1, GERMAN, "kilometre"))
        .withMessage("ICU has no unit kilometre.");
  }

  @Test
  void listedUnitsAreThoseOfIcu() {
    // ICU lists the generic temperature, but does not read its name.
    List<String> available =
        MeasureUnit.getAvailable().stream()
            .filter(unit -> !unit.getType().equals("currency"))
            .map(MeasureUnit::getSubtype)
            .filter(name -> !name.equals("generic"))
            .distinct()
            .sorted()
            .toList();
    assertThat(IcuFormats.UNITS).isEqualTo(String.join(" ", available));
    assertThat(available)
        .allSatisfy(unit -> assertThat(IcuFormats.unit(7, GERMAN, unit)).contains("7"));
  }

  @Test
  void compactAbbreviates() {
    assertThat(IcuFormats.compact(2_500_000_000L, GERMAN)).isEqualTo("2,5\u00a0Mrd.");
    assertThat(IcuFormats.compact(-1234, ENGLISH)).isEqualTo("-1.2K");
  }

  @Test
  void eitherJoinsWithOr() {
    assertThat(IcuFormats.either(List.of("A", "B", "C"), GERMAN)).isEqualTo("A, B oder C");
    assertThat(IcuFormats.either(Arrays.asList(null, "{0}"), ENGLISH)).isEqualTo(" or {0}");
    assertThat(IcuFormats.either(List.of(), GERMAN)).isEmpty();
  }

  @Test
  void digitsAreAsciiUnlessTheLocaleNamesOthers() {
    Duration ago = Duration.ofDays(-3);
    assertThat(IcuFormats.relative(ago, Locale.forLanguageTag("fa"))).contains("3");
    assertThat(IcuFormats.relative(ago, Locale.forLanguageTag("fa-u-nu-arabext"))).contains("۳");
  }

  @Test
  void cacheKeepsFormattersUpToItsLimit() {
    FormatterCache<Object> cache = new FormatterCache<>(locale -> new Object());
    Object first = cache.get(GERMAN);
    assertThat(cache.get(GERMAN)).isSameAs(first);
    for (int i = 0; i < FormatterCache.LIMIT; i++) {
      assertThat(cache.get(Locale.forLanguageTag("de-x-" + i))).isNotSameAs(first);
    }
    assertThat(cache.get(GERMAN)).isNotSameAs(first);
  }
}
