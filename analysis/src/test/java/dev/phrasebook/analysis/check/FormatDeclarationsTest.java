package dev.phrasebook.analysis.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import dev.phrasebook.internal.catalog.Signatures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatDeclarationsTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  private String parameters(String key) {
    assertThat(folder.complaints()).isEmpty();
    Signatures signatures = folder.analyse().catalog().signatures();
    return signatures.get(signatures.idOf(key)).parameters().stream()
        .map(
            each -> each.name() + " " + each.type().replaceFirst(".*\\.", "") + " " + each.format())
        .collect(joining(", "));
  }

  @Test
  void aFormatGivesItsTypeWhichArgsMayNarrow() {
    folder.file(
        "en.yml",
        """
        en:
          # @args due: java.time.LocalDate, total, at, names
          # @format total: currency(unit), due: date, count: number
          # @format at: time(short), names: list
          a: "%{total} %{due} %{count} %{at} %{names}"
        """);

    assertThat(parameters("a"))
        .isEqualTo(
            "count long number, due LocalDate date, total Number currency(unit), at TemporalAccessor time(short), names Collection list, unit Currency null");
  }

  @Test
  void aKeyWinsOverItsNamespaceAndThatOverTheSettings() {
    folder
        .file("locale.yml", "formats: {count: number, total: number, due: date, '*': auto}")
        .file(
            "en.yml",
            """
            en:
              # @format total: currency(EUR), tip: percent
              shop:
                # @args total, tip, who, due: String
                # @format tip: text
                a: "%{count} %{total} %{tip} %{who} %{due}"
              link: :shop.a
            """);

    assertThat(parameters("shop.a"))
        .isEqualTo(
            "count long number, total Number currency(EUR), tip Object null, who Object auto, due String null")
        .isEqualTo(parameters("link"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @format total: curency(EUR)     | which is not known. Did you mean currency?
          @format total: currency         | a price must not change its currency
          @format total: currency(EURO)   | names no currency
          @format total: currency(eur)    | Did you mean currency(EUR)?
          @format total: currency(count)  | takes the currency of total from count
          @format totl: number            | which is no parameter here. Did you mean total?
          @format total: number(x)        | Give its decimals as a number
          @format total: list(or)         | Write list alone.
          @format total: date(lnog)       | or add date.formats.lnog to en.
          @format count: date             | which is of the type long
          @format total number            | Write each name with its format
          @format total: auto, total: auto| names total twice
          @fromat total: number           | Did you mean @format?
          @positions total, total         | once in @positions: count, total.
          @ordnal                         | Did you mean @ordinal?
          """)
  void aMistakeIsNamedWithItsRemedy(String declaration, String advice) {
    folder.file("en.yml", "en:\n  # " + declaration + "\n  a: '%{count} %{total}'");

    assertThat(folder.complaints())
        .singleElement()
        .asString()
        .contains("en.yml:2:3: [bad-directive] en.a ", advice);
  }

  @Test
  void anOrdinalNeedsACountAndTheSettingsAKnownFormat() {
    folder
        .file("locale.yml", "formats: {count: numbr}")
        .file("en.yml", "en:\n  # @ordinal\n  a: First");

    assertThat(folder.complaints())
        .containsExactly(
            "en.yml:2:3: [bad-directive] en.a has @ordinal, but no count. Put it above a plural.",
            "locale.yml:1:18: [bad-directive] count has the format \"numbr\", which is not known. Did you mean number?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"@format", "@format markdown", "@formatter:off", "@original", "@formal"})
  void commentsOfOtherToolsStayProse(String comment) {
    folder.file("en.yml", "# " + comment + "\nen:\n  # " + comment + "\n  a: '%{n}'");

    assertThat(parameters("a")).isEqualTo("n Object null");
  }
}
