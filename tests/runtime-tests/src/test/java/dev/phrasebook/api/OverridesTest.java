package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.phrasebook.Formats;
import dev.phrasebook.I18n;
import dev.phrasebook.Overrides;
import dev.phrasebook.Problem;
import dev.phrasebook.ProblemHandler;
import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
  private final Project project = new Project();
  private final List<Problem> problems = new CopyOnWriteArrayList<>();
  private Translator german;
  private Overrides overrides;

  @BeforeEach
  void aCatalogue() {
    german =
        project.translator(
            "de",
            """
            en:
              hi: Hi %{name}
              same: :hi
              files: {one: One file, other: "%{count} files"}
              # @select gender
              says: {female: She says, other: They say}
              days: [Mon, Tue]
              note_html: <b>%{name}</b>
              plain: Plain
              linked_html: :plain
              cart: {title: Cart}
            de:
              hi: Hallo %{name}
              own: Nur %{hier}
            nb:
              hi: Hei %{name}
            """);
    overrides = german.overrides();
    I18n.setProblemHandler(
        problem -> {
          if (problem.isFault()) {
            problems.add(problem);
          }
          return Optional.empty();
        });
  }

  @AfterEach
  void stop() {
    overrides.use().join();
    I18n.setProblemHandler(ProblemHandler.logging());
  }

  @Test
  void typedCallsSeeOverridesOfEveryShape() {
    String put =
        """
        ((java.util.function.Supplier<String>) () -> {
          Messages.translator().overrides().put(
              new Wording("de", "hi", Map.of("", "Moin %{name}")),
              new Wording("ru", "files", Map.of("one", "%{count} файл", "few", "%{count} файла", "other", "%{count} файлов")),
              new Wording("de", "says", Map.of("female", "Sie sagt")),
              new Wording("de", "days", Map.of("0", "Mo", "1", "Di")),
              new Wording("de", "note_html", Map.of("", "<i>%{name}</i>")));
          return "stored";
        }).get()""";
    String de = "Messages.in(\"de\").";

    assertThat(
            project.eval(
                de + "hi(\"Jo\")",
                put,
                de + "hi(\"Jo\")",
                de + "same(\"Jo\")",
                "Messages.in(\"ru\").files(22)",
                de + "says(Messages.SaysGender.FEMALE)",
                de + "says(Messages.SaysGender.OTHER)",
                de + "days()",
                de + "noteHtml(\"<\")"))
        .containsExactly(
            "Hallo Jo",
            "stored",
            "Moin Jo",
            "Moin Jo",
            "22 файла",
            "Sie sagt",
            "They say",
            "[Mo, Di]",
            "<i>&lt;</i>");
  }

  @Test
  void aLocaleComesAndGoesWithItsOverrides() {
    overrides.put(new Wording("PT_br", "plain", Map.of("", "Simples")));
    assertThat(german.locales().available()).contains(Locale.forLanguageTag("pt-BR"));
    assertThat(german.in(Locale.forLanguageTag("pt")).translate("plain")).isEqualTo("Simples");

    overrides.put(new Wording("pt-BR", "plain", Map.of()));
    assertThat(german.locales().find("pt-BR")).isEmpty();
  }

  @Test
  void anotherNameOfALocaleAddsNone() {
    overrides.put(new Wording("no", "plain", Map.of("", "Enkel")));

    assertThat(overrides.stored()).extracting(Wording::locale).containsExactly("nb");
  }

  @Test
  void lookupsAndFormatsSeeKeysThatWereNotCompiled() {
    overrides.put(
        Wording.of(Locale.GERMAN, "sale", "%{n} Prozent"),
        Wording.of(Locale.GERMAN, "number.format.delimiter", "'"));

    assertThat(german.translate("sale", Map.of("n", 5))).isEqualTo("5 Prozent");
    assertThat(german.formats().delimited(1234)).isEqualTo("1'234");
  }

  @ParameterizedTest
  @CsvSource({
    "hi, '', Hallo %{nmae}, '[unknown-placeholder] de.hi uses %{nmae}, which en does not supply. Did you mean %{name}?'",
    "hi, '', Hallo % {name}, [malformed-placeholder]",
    "hi, '', %<name>d, [shape-mismatch]",
    "hi, '', %<name>999999999s, [limit]",
    "files, one, Eine Datei, [incomplete-plural]",
    "says, robot, Es sagt, [shape-mismatch]",
    "days, '', Montag, [shape-mismatch]",
    "note_html, '', <b onclick=x>%{name}</b>, [unsafe-html]",
    "new_html, '', <script></script>, [unsafe-html]",
    "own, '', Nur %{dort}, [unknown-placeholder]",
    "cart, '', Korb, [shape-mismatch]",
    "files.one, '', Eine, [shape-mismatch]",
    "'', '', Text, [syntax]"
  })
  void aMisfitIsRefusedOnWriteAndSkippedOnLoad(String key, String form, String text, String fault) {
    Wording misfit = new Wording("de", key, Map.of(form, text));
    Map<String, String> before = german.lookup("").templates();

    assertThatThrownBy(() -> overrides.put(Wording.of(Locale.GERMAN, "plain", "Schlicht"), misfit))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(fault);
    overrides.use(() -> List.of(misfit)).join();
    overrides.reload().join();

    assertThat(german.lookup("").templates()).isEqualTo(before);
    assertThat(problems)
        .singleElement()
        .satisfies(problem -> assertThat(problem.detail()).startsWith(fault));
  }

  @Test
  void noOverrideOfTheDataForFormatsMakesThemThrow() {
    List<String> keys =
        new ArrayList<>(
            List.of(
                "date.month_names",
                "date.abbr_month_names",
                "date.day_names",
                "date.abbr_day_names",
                "date.formats.long",
                "time.formats.long",
                "time.am",
                "time.pm",
                "support.array.words_connector",
                "support.array.last_word_connector",
                "datetime.distance_in_words.about_x_hours",
                "i18n.transliterate.rule.ä",
                "number.human.storage_units.format",
                "number.human.storage_units.units.kb",
                "number.human.decimal_units.format",
                "number.human.decimal_units.units.thousand"));
    for (String group : List.of("", "currency.", "percentage.", "human.", "precision.")) {
      for (String option :
          List.of(
              "precision",
              "significant",
              "round_mode",
              "delimiter",
              "separator",
              "format",
              "negative_format",
              "unit")) {
        keys.add("number." + group + "format." + option);
      }
    }
    List<Map<String, String>> values =
        new ArrayList<>(List.of(Map.of("0", "only"), Map.of("one", "a", "other", "%{count}")));
    Stream.of(
            "",
            "x",
            "-3",
            "0",
            "2147483647",
            "true",
            "unnecessary",
            "$1\\",
            "%",
            "%999999999d %H %z %s %B %A %p %N",
            "%{x}",
            "%<x>d")
        .forEach(text -> values.add(Map.of("", text)));
    Formats formats = german.formats();
    Random random = new Random(7);
    for (int round = 0; round < 400; round++) {
      Wording[] wordings =
          keys.stream()
              .map(
                  key ->
                      Wording.of(
                          Locale.GERMAN,
                          key,
                          random.nextInt(3) == 0
                              ? Map.of()
                              : values.get(random.nextInt(values.size()))))
              .toArray(Wording[]::new);
      overrides.put(wordings);

      assertThat(
              List.of(
                  formats.localize(LocalDate.of(2026, 12, 19), "long"),
                  formats.localize(Instant.EPOCH, "long"),
                  formats.currency(-1234.567),
                  formats.percentage(1.5),
                  formats.rounded(1.23456),
                  formats.delimited(1234.5),
                  formats.human(12345),
                  formats.humanSize(12345),
                  formats.sentence(List.of(1, 2, 3)),
                  formats.distance(Duration.ofHours(5)),
                  formats.transliterate("ä")))
          .allMatch(text -> text.length() < 100_000);
    }
  }

  @Test
  void aLinkDoesNotMakeMarkupOfAnOverriddenText() {
    overrides.put(Wording.of(Locale.GERMAN, "plain", "<script>x</script>"));

    assertThat(german.translate("linked_html")).doesNotContain("<script>");
  }

  @Test
  void entriesHaveTheFormsThatTheLanguageNeeds() {
    Overrides.Entry files =
        overrides.entries(Locale.forLanguageTag("ru")).stream()
            .filter(entry -> entry.key().equals("files"))
            .findFirst()
            .orElseThrow();

    assertThat(files.missing()).isTrue();
    assertThat(files.parameters()).containsExactly("count");
    assertThat(files.source())
        .containsExactly(
            entry("one", "One file"),
            entry("few", "%{count} files"),
            entry("many", "%{count} files"),
            entry("other", "%{count} files"));
  }
}
