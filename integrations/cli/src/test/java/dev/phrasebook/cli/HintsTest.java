package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What translators are told of formatted arguments and ordinals. */
class HintsTest {
  private UserFolder user;

  @BeforeEach
  void aFolder(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root)
            .write(
                "locales/en.yml",
                """
                en:
                  # @format count: number, total: currency(EUR), due: date(long)
                  invoice: {one: "One for %{total} by %{due}", other: "%{count} for %{total} by %{due}"}
                  # @format share: percent, fee: currency(unit), names: list, at: time(short), any: auto
                  # @args at: java.time.LocalTime
                  rest: "%{share} %{fee} %{names} %{at} %{any}"
                  # @ordinal
                  place: {one: "%{count}st", two: "%{count}nd", few: "%{count}rd", other: "%{count}th"}
                """);
  }

  private String export(String locale, String format) {
    return user.ok("export ./locales --output - --locale " + locale + " --format " + format)
        .replaceAll("\\h", " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xliff", "po", "csv", "gengo"})
  void anExportShowsEachArgumentInTheTargetLocale(String format) {
    assertThat(export("de", format))
        .contains(
            "%{count} is a number, like 12.345",
            "%{total} is an amount of money, like 1.234,50 €",
            "%{due} is a date, like 23. April 2031",
            "%{share} is a percentage, like 25 %",
            "%{fee} is an amount of money in any currency, like 1.234,50 €",
            "%{names} is a list, like A, B und C",
            "%{at} is a time, like 14:30",
            "%{any} is a text, a date or a number, like 1.234,5")
        .doesNotContain("@format");
  }

  @Test
  void aRightToLeftExampleKeepsItsOrderInTheEnglishSentence() {
    assertThat(export("ar", "po"))
        .contains("a date, like %c23 أبريل 2031%c".formatted(0x2067, 0x2069));
  }

  @Test
  void examplesFollowTheFoldersOwnFormats() throws IOException {
    user.write("locales/de.yml", "de: {date: {formats: {long: '%Y/%m/%d'}}}");

    assertThat(export("de-AT", "po")).contains("%{due} is a date, like 2031/04/23");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xliff", "po", "csv", "gengo"})
  void anExportAsksForTheOrdinalFormsOfItsLanguage(String format) {
    assertThat(export("en", format)).contains("place.two", "For positions such as 1, 21, 31.");
    assertThat(export("ru", format))
        .contains("place.other", "invoice.few")
        .doesNotContain("place.one", "place.few");
  }

  @Test
  void anImportNamesMissingOrdinalFormsAndRefusesOthers() throws IOException {
    assertThat(user.deliver("it", "place.other", "il %{count}º").toString())
        .contains("it.place is an ordinal that lacks many");
    assertThat(user.deliver("ru", "place.other", "%{count}-й", "place.few", "x").toString())
        .contains("ru.place.few is a form that no position takes");
    assertThat(user.path("locales/ru.yml")).doesNotExist();

    assertThat(user.deliver("ru", "place.other", "%{count}-й").status()).isZero();
    assertThat(user.read("locales/ru.yml")).contains("%{count}-й");
  }

  @Test
  void theReportHasTheSameHints() throws IOException {
    user.write("locales/it.yml", "it: {own: Ciao}");

    assertThat(user.ok("report ./locales --output -"))
        .contains("many: For positions such as 8, 11, 80.", "%{names} is a list, like A, B e C");
  }
}
