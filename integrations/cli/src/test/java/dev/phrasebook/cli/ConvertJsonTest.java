package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What convert makes of ICU's JSON, of ARB and of i18next's JSON. */
class ConvertJsonTest {
  private static final String CONVERT = "convert ./in --output ./out";

  private UserFolder user;

  @BeforeEach
  void aFolder(@TempDir Path root) {
    user = new UserFolder(root);
  }

  @Test
  void choicesNestedWithoutEndAreReported() throws IOException {
    String nested = "{a, select, other {".repeat(10_000) + "}}".repeat(10_000);
    user.write("in/en.json", "{\"a\": \"" + nested + "\"}");
    assertThat(user.run(CONVERT).toString()).contains("more than 100 choices");
  }

  @Test
  void aSelectInsideAPluralMovesOutside() throws IOException {
    user.write(
            "in/en.json",
            """
            {"mail": {"sent": {"description": "In the feed", "defaultMessage":
              "{who} sent {n, plural, =0 {nothing} =1 {{g, select, f {her} other {a}} file} other {# files}}."}}}
            """)
        .ok(CONVERT);

    assertThat(user.read("out/en.yml"))
        .containsSubsequence(
            "# In the feed",
            "# @select g",
            "# @format count: auto",
            "sent:",
            "f:",
            "zero: \"%{who} sent nothing.",
            "one: \"%{who} sent her file.",
            "other: \"%{who} sent %{count} files.",
            "other:",
            "%{who} sent a file.");
  }

  @Test
  void numberedArgumentsKeepTheirPlacesInAnArray() throws IOException {
    user.write("in/en.json", "{\"a\": \"{2} has {1, plural, one {# cat} other {# cats}}\"}")
        .ok(CONVERT);

    assertThat(user.read("out/en.yml"))
        .contains("# @args arg0, arg2", "# @positions arg0, count, arg2");
  }

  @Test
  void theDefaultLocaleGetsTheChoicesThatOnlyATranslationMakes() throws IOException {
    user.write("in/en.json", "{\"a\": \"Left: {n}\"}")
        .write(
            "in/fr.json",
            "{\"a\": \"{g, select, f {Partie} other {Parti}}{n, plural, one {} other {s}} {n}\"}")
        .run(CONVERT);

    assertThat(user.read("out/en.yml"))
        .containsSubsequence("# @select g", "f:", "one:", "Left: %{count}");
    assertThat(user.read("out/fr.yml")).contains("Parties %{count}");
  }

  @Test
  void aPluralWithOnlyOtherGetsEachFormOfItsLanguage() throws IOException {
    user.write("in/en.json", "{\"a\": \"{n, plural, other {sheep}}\"}").ok(CONVERT);

    assertThat(user.read("out/en.yml")).containsSubsequence("one: sheep", "other: sheep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          en | {a, plural, other {{c}}} {b, plural, other {{c}}} | a plural by both a and b
          en | {a, select, other {{c}}} {b, select, other {{c}}} | a select by both a and b
          en | {a, plural, other {#}} {a, selectordinal, other {#}} | both a plural and an ordinal
          en | {a, plural, offset:1 other {#}}               | offset has no counterpart
          en | {a, plural, =5 {five} other {#}}              | the form =5 has no counterpart
          en | {a, plural, zero {none} other {#}}            | loses its form zero
          lv | {a, plural, =0 {nav} zero {#!} other {#}}     | =0 beside the category zero
          en | {a, plural, one {#}}                          | no valid ICU pattern
          en | {a, number, ::compact-short}                  | loses the format of {a, number, ::compact-short}
          en | {a, number, currency}                         | loses the format of {a, number, currency}
          en | {a, number} {a, number, percent}              | shows a as auto instead of percent
          en | {a, date} by {b} at {a, time}                 | Pass it as a_2 as well
          en | {a} of l'{b}                                  | an apostrophe before a brace
          en | {count} {a, plural, other {#}}                | calls its argument count count_
          en | {{a, relativetime}}                           | loses the format of {{a, relativetime}}
          en | See $t(third)                                 | keeps $t(third) as plain text
          en | {{user.name}}                                 | takes user.name as the argument user_name
          """)
  void whatHasNoCounterpartIsListedAtItsLine(String locale, String text, String note)
      throws IOException {
    user.write("in/" + locale + ".json", "{\"first\": \"A\",\n\"key\": \"" + text + "\"}");

    UserFolder.Result result = user.run(CONVERT + " --default-locale " + locale);

    assertThat(result.status()).isOne();
    assertThat(result.out())
        .contains(locale + ".json:2: " + locale + ".key ", note)
        .doesNotContain("error");
  }

  @Test
  void severalPluralsAndSelectsBecomeParts() throws IOException {
    user.write(
            "in/en.json",
            """
            {"left": "{days, plural, one {# day} other {# days}}, {hours} {hours, plural, one {hour} other {hours}}",
             "left_days": "Taken",
             "met": "{a, select, f {She} other {He}} met {b, select, f {her, {who}} other {him, {who}}}"}
            """)
        .write("in/ja.json", "{\"left\": \"{days}日{hours, plural, other {#時間}}\"}")
        .ok(CONVERT);

    assertThat(user.read("out/en.yml"))
        .containsSubsequence(
            "# @format days: message(left_days_2), hours: message(left_hours)",
            "left: \"%{days}, %{hours}\"",
            "left_days_2:",
            "left_hours:",
            "one: \"%{count} hour\"",
            "# @select b",
            "# @format a: message(met_a)",
            "f: \"%{a} met her, %{who}\"",
            "# @select a",
            "f: She");
    assertThat(user.read("out/ja.yml")).contains("%{days}日%{hours}", "%{count}時間");
  }

  @Test
  void aMessageIsLeftOutInAllLocalesButABrokenTranslationAlone() throws IOException {
    user.write("in/en.json", "{\"a\": \"{n} A\", \"b\": \"{n} B\"}")
        .write("in/de.json", "{\"a\": \"{n, plural, =5 {x} other {y}}\", \"b\": \"{n\"}");

    assertThat(user.run(CONVERT).out()).contains("de.a is left out", "de.b is left out");
    assertThat(user.read("out/en.yml")).isEqualTo("en:\n  b: \"%{n} B\"\n");
  }

  @Test
  void aMessageInsideAnotherIsAPartOrACopy() throws IOException {
    user.write(
            "in/en.json",
            """
            {"shop": "Teapot", "hi": "At $t(shop)", "bye": "Bye", "tab": "$t(song_other)",
             "song_one": "song", "song_other": "songs", "pair": "Two $t(song, {'count': 2})",
             "cat_one": "a cat", "cat_other": "{{count}} cats",
             "all": "$t(song, {'count': {{n}} }), $t(cat, {'count': {{m}} })"}
            """)
        .write("in/de.json", "{\"shop\": \"Kanne\", \"hi\": \"Hier\", \"bye\": \"Ihre $t(shop)\"}")
        .ok(CONVERT);

    assertThat(user.read("out/en.yml"))
        .contains(
            "# @format shop: message(shop)\n  hi: At %{shop}",
            "# @format shop: message(shop)\n  bye: Bye",
            "tab: :song_other",
            "song_other: songs",
            "pair: Two songs",
            "# @format n: message(all_n), m: message(all_m)");
  }

  @Test
  void messagesThatShowEachOtherAreListed() throws IOException {
    user.write("in/en.json", "{\"a\": \"$t(b)\", \"b\": \"x $t(a) $t(a)\", \"c\": \"C\"}");

    assertThat(user.run(CONVERT).out()).contains("en.a is left out", "en.b is left out", "circle");
    assertThat(user.read("out/en.yml")).isEqualTo("en:\n  c: C\n");
  }

  @Test
  void anEmptyTranslationIsMissingAndAPluralNeedsNoFormForFractions() throws IOException {
    user.write("in/en.json", "{\"a\": \"A\", \"f_one\": \"file\", \"f_other\": \"files\"}")
        .write(
            "in/pl.json",
            "{\"a\": \"\", \"f_one\": \"plik\", \"f_few\": \"pliki\", \"f_many\": \"plików\", \"f_other\": \"\"}")
        .ok(CONVERT);

    assertThat(user.read("out/pl.yml"))
        .contains("few: pliki", "other: plików")
        .doesNotContain("a:");
  }

  @Test
  void inArbAnApostropheIsText() throws IOException {
    user.write("in/en.arb", "{\"a\": \"Remove '{name}' from l'{list}?\"}").ok(CONVERT);

    assertThat(user.read("out/en.yml")).contains("Remove '%{name}' from l'%{list}?");
  }

  @Test
  void icusTimeIsTheTimeOfDayAlone() throws IOException {
    user.write("in/en.json", "{\"a\": \"At {t, time, short}\"}").ok(CONVERT);

    assertThat(user.read("out/en.yml")).contains("# @format t: clock(short)");
  }

  @Test
  void arbGivesCommentsTypesAndFormats() throws IOException {
    user.write(
            "in/app_en.arb",
            """
            {"@@locale": "en",
             "bill": "{sum} for {name}, {n, plural, =1{a day} other{{n} days}} after {day}",
             "@bill": {"description": "On the invoice", "placeholders": {
               "name": {"type": "String"}, "n": {"type": "int"},
               "sum": {"type": "double", "format": "simpleCurrency", "optionalParameters": {"name": "EUR"}},
               "day": {"type": "DateTime", "format": "yMMMMd"}}}}
            """)
        .write(
            "in/app_de.arb",
            "{\"bill\": \"{sum}, {name}, {n, plural, one{{n} Tag} other{{n} Tage}}, {day}\"}")
        .ok(CONVERT);

    assertThat(user.read("out/en.yml"))
        .contains(
            "# On the invoice",
            "# @args name: String, sum: Number, day",
            "# @format sum: currency(EUR), day: date(long)");
    assertThat(user.read("out/de.yml")).contains("%{count} Tage");
  }

  @Test
  void i18nextsSuffixesBecomeFormsAndItsFilesNamespaces() throws IOException {
    user.write(
            "in/en/shop.json",
            """
            {"item_zero": "None", "item_one": "An item", "item_other": "{{count}} items",
             "place_ordinal_one": "{{count}}st", "place_ordinal_two": "{{count}}nd",
             "place_ordinal_few": "{{count}}rd", "place_ordinal_other": "{{count}}th",
             "sum": "{{- who}} owes {{n, currency(USD)}}", "again": "$t(sum)", "home": "$t(translation:title)",
             "sizes": ["S", "{{x}}L"], "step_one": "Pay", "step_2": "Wait"}
            """)
        .write("in/en/translation.json", "{\"title\": \"It''s\"}")
        .ok(CONVERT);

    assertThat(user.read("out/en.yml"))
        .containsSubsequence(
            "shop:",
            "item:",
            "zero: None",
            "one: An item",
            "# @ordinal",
            "place:",
            "%{count}rd",
            "# @format n: currency(USD)",
            "%{who} owes %{n}",
            "again: :shop.sum",
            "home: :title",
            "sizes:",
            "%{x}L",
            "step_one: Pay",
            "step_2: Wait",
            "\n  title: It''s");
  }

  @Test
  void theNumberedFormsOfVersion3GetTheirCategories() throws IOException {
    user.write("in/en.json", "{\"day\": \"{{count}} day\", \"day_plural\": \"{{count}} days\"}")
        .write(
            "in/ru.json",
            "{\"day_0\": \"{{count}} день\", \"day_1\": \"{{count}} дня\", \"day_2\": \"{{count}} дней\"}")
        .ok(CONVERT);

    assertThat(user.read("out/en.yml"))
        .contains("one: \"%{count} day\"", "other: \"%{count} days\"");
    assertThat(user.read("out/ru.yml"))
        .contains(
            "one: \"%{count} день",
            "few: \"%{count} дня", "many: \"%{count} дней", "other: \"%{count} дней");
  }

  @Test
  void contextsBecomeASelectAndTheChoiceIsListed() throws IOException {
    user.write(
        "in/en.json",
        """
        {"pal_one": "A friend", "pal_other": "{{count}} friends",
         "pal_male_one": "A boy", "pal_male_other": "{{count}} boys", "save": "Save", "save_as": "Save as"}
        """);

    assertThat(user.run(CONVERT).out())
        .contains("en.pal is read as a select with the contexts male")
        .doesNotContain("error");
    assertThat(user.read("out/en.yml"))
        .containsSubsequence(
            "# @select context", "male:", "one: A boy", "other:", "one: A friend", "save_as:");
  }

  @Test
  void aDoubtfulDialectOrLocaleIsListed() throws IOException {
    user.write("in/en.json", "{\"a\": \"{x}\", \"b\": \"{{x}}\", \"c\": \"{{y}}\"}")
        .write("in/package.json", "[]")
        .write("in/user_id.json", "{\"a\": \"It''s\"}")
        .write("in/de/it.json", "{}");

    assertThat(user.run(CONVERT).out())
        .contains(
            "en.json: The file has the syntax of both ICU and i18next. It is read as i18next's.",
            "package.json: The file is left out",
            "user_id.json: The file is read as id",
            "id.a keeps its apostrophes",
            "it.json: The folder says de and the name it");
  }

  @Test
  void brokenJsonStopsAtItsLine() throws IOException {
    user.write("in/en.json", "{\"a\": \"A\",\n\"b\": \"B\" \"c\"}");

    assertThat(user.run(CONVERT).err()).contains("en.json:2: This is not valid JSON");
    assertThat(user.path("out")).doesNotExist();
  }
}
