package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FormattedArgumentsTest {
  private static final String DAY = "java.time.LocalDate.of(2031, 4, 9)";
  private static final String CATALOGUE =
      """
      en:
        # @format count: number, total: currency(EUR), due: date(long)
        invoice: {one: "One item, %{total}, due %{due}", other: "%{count} items, %{total}, due %{due}"}
        bill: :invoice
        # @format price: currency(unit)
        offer: "%{price} for %{name}"
        # @format count: number(1)
        stars: {one: One star, other: "%{count} stars"}
        # @select who
        # @format share: percent
        owns: {me: "I own %{share}", other: "They own %{share}"}
        # @format names: list
        with_html: <b>%{names}</b>
        # @format n: number
        raw: "%{n} is %<n>05d"
        # @ordinal
        place: {one: "%{count}st", two: "%{count}nd", few: "%{count}rd", other: "%{count}th"}
        rank: :place
      de:
        invoice: {one: "Ein Artikel, %{total}, am %{due}", other: "%{count} Artikel, %{total}, am %{due}"}
        place: "%{count}."
      fr:
        place: {one: "%{count}er", other: "%{count}e"}
      """;

  private final Project project = new Project();
  @RegisterExtension final Problems problems = new Problems();

  @Test
  void clockShowsTheTimeAloneAndJavaLeavesJavaTimeAsItPrints() {
    Translator t =
        project.translator(
            "de",
            """
            en:
              # @format a: clock(short), b: clock, c: clock(long)
              clocks: "%{a} %{b} %{c}"
              # @format a: java, b: java
              plain: "%{a} %{b}"
            de: {time: {formats: {short: "%d. %B"}}}
            """);
    ZonedDateTime moment = ZonedDateTime.parse("2031-04-09T14:05+02:00[Europe/Berlin]");

    assertThat(t.translate("clocks", Map.of("a", moment, "b", moment, "c", moment)))
        .isEqualTo("14:05 14:05:00 14:05:00 MESZ");
    assertThat(t.translate("plain", Map.of("a", 1234.5, "b", moment.toLocalDate())))
        .isEqualTo("1.234,5 2031-04-09");
  }

  @Test
  void typedCallsShowValuesInTheRequestedLocale() {
    assertThat(
            project
                .file("all.yml", CATALOGUE)
                .eval(
                    "Messages.in(\"de\").invoice(1200, 1234.5, " + DAY + ")",
                    "Messages.in(\"de\").bill(1, 5, " + DAY + ")",
                    "Messages.in(\"de\").offer(1234, \"Jo\", java.util.Currency.getInstance(\"JPY\"))",
                    "Messages.stars(1)",
                    "Messages.in(\"de\").owns(Messages.OwnsWho.ME, 0.25)",
                    "Messages.withHtml(java.util.List.of(\"<i>\", dev.phrasebook.Html.trusted(\"<br>\")))",
                    "Messages.raw(1234)",
                    "Messages.place(22) + Messages.rank(13) + Messages.in(\"fr\").place(0)",
                    "Messages.in(\"es\").place(23)"))
        .map(text -> text.replace('\u00a0', ' '))
        .containsExactly(
            "1.200 Artikel, 1.234,50 €, am 9. April 2031",
            "Ein Artikel, 5,00 €, am 9. April 2031",
            "1.234 ¥ for Jo",
            "1.0 stars",
            "I own 25 %",
            "<b>&lt;i&gt; and <br></b>",
            "1,234 is 01234",
            "22nd13th0e",
            "23rd");
    assertThat(problems.faults()).isEmpty();
  }

  @Test
  void lookupsAndOverridesHaveTheFormatsOfTheSignature() {
    Translator german = project.translator("de", CATALOGUE);
    Map<String, Object> offer =
        Map.of("price", 5, "name", "Jo", "unit", Currency.getInstance("EUR"));

    german
        .overrides()
        .put(
            Wording.of(Locale.GERMAN, "offer", "%{name}: %{price}"),
            Wording.of(
                Locale.ITALIAN, "place", Map.of("many", "l'%{count}º", "other", "il %{count}º")));

    assertThat(german.translate("offer", offer)).isEqualTo("Jo: 5,00\u00a0€");
    assertThat(german.lookup("offer").parameters()).containsExactly("price", "name", "unit");
    assertThat(german.translate("stars", Map.of("count", 1234))).isEqualTo("1.234,0 stars");
    assertThat(german.in(Locale.ITALIAN).translate("place", Map.of("count", 8))).isEqualTo("l'8º");
    assertThat(german.overrides().entries(Locale.ITALIAN))
        .filteredOn(entry -> entry.key().equals("place"))
        .flatMap(entry -> entry.texts().keySet())
        .containsExactly("many", "other");
  }

  @Test
  void aValueOfTheWrongKindIsShownAsTextAndReported() {
    Translator english = project.translator("en", CATALOGUE);

    assertThat(
            english.translate(
                "invoice", Map.of("count", 2, "total", LocalDate.of(2031, 4, 9), "due", "soon")))
        .isEqualTo("2 items, 2031-04-09, due soon");
    assertThat(english.translate("offer", Map.of("price", 5, "name", "Jo", "unit", "EUR")))
        .isEqualTo("5 for Jo");
    assertThat(english.translate("with_html", Map.of("names", "<i>")))
        .isEqualTo("<b>&lt;i&gt;</b>");
    assertThat(english.translate("offer", Map.of("price", 5, "name", "Jo"))).isEqualTo("offer");
    assertThat(problems.heard)
        .map(problem -> problem.detail())
        .containsExactly(
            "total as currency(EUR)",
            "due as date(long)",
            "unit as a Currency",
            "names as list",
            "unit");
  }

  @Test
  void numbersWithoutAFormatArePlainDecimalsAndKeepTheirSign() {
    assertThat(
            project
                .file(
                    "en.yml",
                    "en: {sum: '%{n}', deg: {one: One degree, other: '%{count} degrees'}, km: {one: '%{count} km', other: '%{count} kms'}}")
                .eval(
                    "Messages.sum(12345678.5)",
                    "Messages.sum(0.0005f)",
                    "Messages.sum(1e10)",
                    "Messages.sum(new java.math.BigDecimal(\"1E+2\"))",
                    "Messages.sum(new java.math.BigDecimal(\"0E-8\"))",
                    "Messages.sum(new java.math.BigDecimal(\"1E+999999999\"))",
                    "Messages.sum(Double.NaN)",
                    "Messages.deg(-1)",
                    "Messages.km(-1)"))
        .containsExactly(
            "12345678.5",
            "0.0005",
            "10000000000",
            "100",
            "0.00000000",
            "1E+999999999",
            "NaN",
            "-1 degrees",
            "-1 km");
  }

  @Test
  void positionsOrderAnArrayAndLeaveTheMethodAlone() {
    Translator english =
        project.translator(
            "en",
            """
            en:
              # @ordinal
              # @positions name, count
              won: {one: "%{name} is %{count}st", other: "%{name} is %{count}th"}
              link: :won
              plain: "%{name}: %{count}"
            """);

    assertThat(english.lookup("won").parameters()).containsExactly("count", "name");
    assertThat(english.lookup("won").positions()).containsExactly("name", "count");
    assertThat(english.lookup("link").positions()).containsExactly("name", "count");
    assertThat(english.lookup("plain").positions()).containsExactly("count", "name");
  }
}
