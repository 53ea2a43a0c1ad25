package dev.phrasebook.internal.locale;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PluralRuleTest {
  @Test
  @SuppressWarnings("deprecation") // FixedDecimal is how ICU takes visible fraction digits.
  void agreesWithIcuForEveryLocaleItKnows() {
    List<BigDecimal> counts = counts();
    List<ULocale> locales =
        Stream.of(PluralRules.getAvailableULocales(), ULocale.getAvailableLocales())
            .flatMap(Stream::of)
            .filter(locale -> !locale.getLanguage().matches("|root"))
            .toList();
    List<String> differences = new ArrayList<>();
    for (ULocale locale : locales) {
      PluralRules icu = PluralRules.forLocale(locale);
      PluralRule ours = PluralRule.of(Tag.of(locale.getName()));
      for (BigDecimal count : counts) {
        long fraction = count.remainder(BigDecimal.ONE).unscaledValue().abs().longValue();
        String expected =
            icu.select(new PluralRules.FixedDecimal(count.doubleValue(), count.scale(), fraction));
        if (!ours.category(count).key().equals(expected)
            || (count.scale() == 0 && !ours.category(count.longValue()).key().equals(expected))) {
          differences.add(locale + " " + count);
        }
      }
    }

    assertThat(locales).hasSizeGreaterThan(900);
    assertThat(differences).isEmpty();
  }

  @Test
  void ordinalsAgreeWithIcuForEveryLocaleItKnows() {
    List<String> differences = new ArrayList<>();
    for (ULocale locale : ULocale.getAvailableLocales()) {
      PluralRules icu = PluralRules.forLocale(locale, PluralRules.PluralType.ORDINAL);
      PluralRule ours = PluralRule.ordinal(Tag.of(locale.getName()));
      for (int position = 0; position <= 1100; position++) {
        if (!ours.category(position).key().equals(icu.select(position))) {
          differences.add(locale + " " + position);
        }
      }
    }

    assertThat(differences).isEmpty();
  }

  @Test
  void anUnknownLanguageHasOneOrdinalForm() {
    assertThat(PluralRule.ordinal(Tag.of("pirate")).categories()).containsExactly(PluralForm.OTHER);
  }

  private static List<BigDecimal> counts() {
    List<BigDecimal> counts = new ArrayList<>();
    for (int digits = -3; digits <= 230; digits++) {
      for (int scale = 0; scale <= 2; scale++) {
        counts.add(BigDecimal.valueOf(digits, scale));
      }
    }
    new Random(22)
        .longs(300, 1000, 10_000_000)
        .forEach(count -> counts.add(BigDecimal.valueOf(count)));
    LongStream.of(
            1000,
            1001,
            1011,
            1023,
            1024,
            2000,
            21_000,
            40_000,
            100_000,
            1_000_000,
            1_100_000,
            3_000_000,
            1_000_000_021)
        .forEach(
            count ->
                counts.addAll(
                    List.of(BigDecimal.valueOf(count), BigDecimal.valueOf(count * 10, 1))));
    new Random(1)
        .longs(100, 0, 10_000_000)
        .forEach(digits -> counts.add(BigDecimal.valueOf(digits, (int) (digits % 4))));
    return counts;
  }

  @Test
  void anUnknownLanguageFollowsEnglish() {
    assertThat(PluralRule.of(Tag.of("pirate"))).isSameAs(PluralRule.of(Tag.of("en")));
  }

  @Test
  void oldCodesHaveTheirLanguagesRule() {
    assertThat(PluralRule.of(Tag.of("iw"))).isSameAs(PluralRule.of(Tag.of("he")));
    assertThat(PluralRule.of(Tag.of("mo"))).isSameAs(PluralRule.of(Tag.of("ro")));
    assertThat(PluralRule.of(Tag.of("sh"))).isSameAs(PluralRule.of(Tag.of("sr")));
  }

  @Test
  void countsBeyondLongKeepTheirLastDigits() {
    PluralRule russian = PluralRule.of(Tag.of("ru"));

    assertThat(russian.category(new BigDecimal("100000000000000000000000021")))
        .isEqualTo(PluralForm.ONE);
    assertThat(russian.category(new BigDecimal("1E+999999999"))).isEqualTo(PluralForm.MANY);
    assertThat(russian.category(Long.MIN_VALUE)).isEqualTo(PluralForm.MANY);
    assertThat(PluralRule.of(Tag.of("en")).category(new BigDecimal("1000000000000000000001")))
        .isEqualTo(PluralForm.OTHER);
  }
}
