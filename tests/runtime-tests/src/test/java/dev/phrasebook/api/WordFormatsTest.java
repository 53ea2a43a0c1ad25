package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Formats;
import dev.phrasebook.Problem;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordFormatsTest {
  private static final String YAML =
      """
      en: {title: Shop}
      de:
        support: {array: {two_words_connector: " und ", last_word_connector: " und "}}
        i18n: {transliterate: {rule: {ü: ue}}}
      ru:
        datetime:
          distance_in_words:
            x_minutes: {one: "%{count} минута", few: "%{count} минуты", many: "%{count} минут", other: "%{count} минуты"}
      """;

  @RegisterExtension final Problems problems = new Problems();
  private final Project project = new Project();

  private Formats in(String locale) {
    return project.translator(locale, YAML).formats();
  }

  @Test
  void englishWordsInAnotherLanguageAreReported() {
    in("en-GB").human(2_500_000_000L);
    in("ru").distance(Duration.ofMinutes(5));
    in("fr").sentence(List.of(1, 2));
    assertThat(problems.heard).isEmpty();

    assertThat(in("de").human(2_500_000_000L)).isEqualTo("2,5 Billion");
    in("de").distance(Duration.ofDays(3));
    in("fr").humanSize(2048);
    in("pirate").sentence(List.of(1, 2));
    assertThat(problems.heard)
        .map(Problem::toString)
        .containsExactly(
            "de.number.human.decimal_units.units.billion fell back to en",
            "de.datetime.distance_in_words.x_days fell back to en",
            "fr.number.human.storage_units.units.kb fell back to en",
            "pirate.support.array.two_words_connector fell back to en");
  }

  @Test
  void aLocalesRegionKeywordChoosesItsFormats() {
    Formats british =
        project.translator("en", YAML).in(Locale.forLanguageTag("en-US-u-rg-gbzzzz")).formats();

    assertThat(british.localize(LocalDate.of(2031, 4, 9), "long")).isEqualTo("9 April 2031");
    assertThat(british.currency(5)).isEqualTo("£5.00");
  }

  @Test
  void sentences() {
    assertThat(
            Stream.of(List.of(), List.of(1), List.of(1, 2), List.of(1, 2, 3))
                .map(in("en")::sentence))
        .containsExactly("", "1", "1 and 2", "1, 2, and 3");
    assertThat(in("de").sentence(List.of("a", "b", "c"))).isEqualTo("a, b und c");
    assertThat(in("ru").sentence(List.of("a", "b", "c"))).as("from CLDR").isEqualTo("a, b и c");
  }

  @ParameterizedTest
  @CsvSource({
    "PT29S, less than a minute",
    "PT30S, 1 minute",
    "-PT44M, 44 minutes",
    "PT45M, about 1 hour",
    "PT90M, about 2 hours",
    "PT41H, 1 day",
    "PT42H, 2 days",
    "P30D, about 1 month",
    "P45D, about 2 months",
    "P364D, 12 months",
    "P365D, about 1 year",
    "P460D, over 1 year",
    "P700D, almost 2 years"
  })
  void distancesHaveRailsThresholds(Duration span, String text) {
    assertThat(in("en").distance(span)).isEqualTo(text);
  }

  @Test
  void distancesInSecondsAndInOtherLanguages() {
    assertThat(
            Stream.of(4, 19, 20, 59, 60)
                .map(Duration::ofSeconds)
                .map(in("en").includeSeconds()::distance))
        .containsExactly(
            "less than 5 seconds",
            "less than 20 seconds",
            "half a minute",
            "less than a minute",
            "1 minute");
    assertThat(in("ru").distance(Duration.ofMinutes(21))).isEqualTo("21 минута");
    assertThat(in("ru").distance(Duration.ofDays(21))).isEqualTo("21 days");
  }

  @Test
  void transliterationTakesTheLocalesRulesFirst() {
    assertThat(in("de-AT").transliterate("Ju\u0308rgen Straße")).isEqualTo("Juergen Strasse");
    assertThat(in("en").transliterate("Jürgen Ærø Việt 日😀")).isEqualTo("Jurgen AEro Viet ??");
    assertThat(in("en").transliterate("a日b", "")).isEqualTo("ab");
  }
}
