package dev.phrasebook.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.locale.LocaleQuota;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The JDK never frees what it caches for a locale, and requests can name any. */
class RequestedLocalesTest {
  private final RailsData rails = new RailsData();

  @Test
  void inventedPartsNeverReachTheJdk() {
    for (String shape :
        List.of("de-AT-v%04d", "de-AT-x-%d", "de-AT-u-nu-n%03d", "de-AT-u-ca-c%03d-tz-usnyc")) {
      assertThat(askedOfTheJdk(shape)).as(shape).containsExactly(new Locale("de", "AT"));
    }
    assertThat(askedOfTheJdk("de-%03d")).containsExactly(Locale.GERMAN);
    assertThat(askedOfTheJdk("q%d")).containsExactly(Locale.US);
    assertThat(rails.in("de-Qaaa-AT").jdk()).isEqualTo(new Locale("de", "AT"));
  }

  private Set<Locale> askedOfTheJdk(String shape) {
    Set<Locale> asked = new HashSet<>();
    IntStream.range(0, 200).forEach(i -> asked.add(rails.in(shape.formatted(i)).jdk()));
    return asked;
  }

  @Test
  void aRealScriptCountsEvenIfTheJdkHasNoDataInIt() {
    assertThat(rails.in("mn-Mong-v0001").jdk()).isEqualTo(Locale.forLanguageTag("mn-Mong"));
  }

  @Test
  void realKeywordsCountButCannotMultiplyWithoutEnd() {
    assertThat(rails.formatter("ar-MA-u-nu-arab", "auto").format(12)).isEqualTo("١٢");

    Set<Locale> asked = new HashSet<>();
    for (String region : Locale.getISOCountries()) {
      asked.add(rails.in("de-u-rg-" + region + "zzzz").jdk());
    }

    assertThat(asked).hasSizeLessThanOrEqualTo(LocaleQuota.SIZE + 1).contains(Locale.GERMAN);
    assertThat(rails.formatter("ar-MA-x-any-more", "auto").format(12)).isEqualTo("12");
    assertThat(rails.formatter("ar-MA-u-nu-arab-x-more", "auto").format(12)).isEqualTo("١٢");
  }

  @Test
  void aRegionKeepsItsCurrencyInAnyLanguage() {
    for (String tag : List.of("en-FR", "de-JP", "fr-KW", "de-AT", "es-419", "de-AQ", "de-QQ")) {
      Locale locale = Locale.forLanguageTag(tag);
      NumberOptions options = new NumberOptions("currency", Map.of(), rails.in(tag));

      assertThat(options.get("unit"))
          .as(tag)
          .isEqualTo(DecimalFormatSymbols.getInstance(locale).getCurrencySymbol());
      assertThat(options.get("precision"))
          .as(tag)
          .isEqualTo("" + NumberFormat.getCurrencyInstance(locale).getMaximumFractionDigits());
    }
  }
}
