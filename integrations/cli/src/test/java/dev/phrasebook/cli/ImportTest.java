package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which texts of a delivery an import takes. */
class ImportTest {
  private static final String GERMAN = "de:\n  save: Speichern\n  stop: Halt\n";

  private UserFolder user;

  @BeforeEach
  void aFolder(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root)
            .write(
                "locales/en.yml",
                """
                en:
                  save: Save
                  stop: Stop
                  ok: OK
                  agent: "007"
                  delimiter: ","
                  cats: {one: "%{count} cat", other: "%{count} cats"}
                  # @select gender
                  says: {female: She says, other: They say}
                """)
            .write("locales/de.yml", GERMAN);
  }

  @Test
  void aBrokenPluralIsExportedWithItsFormsAndKeepsThem() throws IOException {
    String romanian = "ro:\n  cats:\n    one: o pisică\n    few: \"%{count} pisici\"\n";
    user.write("locales/ro.yml", romanian).ok("export ./locales --locale ro --missing -o ./ro.csv");
    assertThat(user.read("ro.csv")).contains("o pisică", "%{count} pisici");

    user.deliver("ro", "cats.one", "", "cats.other", "%{count} de pisici");

    assertThat(user.read("locales/ro.yml")).contains("o pisică", "} pisici", "} de pisici");
  }

  @Test
  void aBrokenSelectKeepsItsOtherCases() throws IOException {
    user.write("locales/de.yml", "de:\n  says:\n    female: Sie sagt\n    other: \"%{wer}\"\n")
        .deliver("de", "says.other", "Man sagt");

    assertThat(user.read("locales/de.yml")).contains("Sie sagt", "Man sagt");
  }

  @Test
  void aMisspelledFormIsNotLost() throws IOException {
    String german = "de:\n  cats: {one: Katze, ohter: Katzen}\n";

    assertThat(user.write("locales/de.yml", german).deliver("de", "cats.other", "Kater").out())
        .contains("refused: de.cats has entries in the folder", "ohter");
    assertThat(user.read("locales/de.yml")).isEqualTo(german);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "\u00a0", "\n\t", "\u200b", "\u3000"})
  void aBlankChangesNothing(String blank) throws IOException {
    assertThat(user.deliver("de", "save", blank, "ok", blank).out())
        .isEqualTo(
            """
            skipped: save is blank, so its translation stays.
            Changed 0 keys of de in 0 files.
            Left 1 blank text untranslated.
            """);
  }

  @Test
  void aSpaceTranslatesASeparator() throws IOException {
    assertThat(user.deliver("fr", "delimiter", "\u00a0").out()).startsWith("Changed 1 key of fr");
  }

  @Test
  void aCopyOfTheSourceIsNamedAndTakenOnRequest() throws IOException {
    user.write("in.csv", "key,source,translation (de)\nstop,Stop,Stop\nok,OK,OK\n");

    assertThat(user.ok("import ./locales ./in.csv")).contains("equal to the source: stop, ok.");
    assertThat(user.read("locales/de.yml")).isEqualTo(GERMAN);

    user.ok("import ./locales ./in.csv --accept-same=ok");
    assertThat(user.read("locales/de.yml")).isEqualTo(GERMAN + "  ok: OK\n");

    user.ok("import ./locales ./in.csv --accept-same");
    assertThat(user.read("locales/de.yml")).contains("stop: Stop");
  }

  @Test
  void twoHalvesOfAGengoFileWithoutStampsAddUp() throws IOException {
    String file = "[[[language: fr]]]\n[[[key: save]]]\n%s\n[[[key: stop]]]\n%s\n";

    user.write("a.txt", file.formatted("Garder", "Stop")).ok("import ./locales ./a.txt");
    user.write("b.txt", file.formatted("Save", "Halte")).ok("import ./locales ./b.txt");

    assertThat(user.read("locales/fr.yml")).isEqualTo("fr:\n  save: Garder\n  stop: Halte\n");
  }

  @Test
  void aLostKeyLineDoesNotJoinTwoTexts() throws IOException {
    user.ok("export ./locales --locale de -o ./de.txt");
    user.edit("de.txt", "[[[key: stop]]]\n", "");

    assertThat(user.run("import ./locales ./de.txt").out()).contains("de.save runs into the next");
    assertThat(user.read("locales/de.yml")).isEqualTo(GERMAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de.csv", "de.po", "de.txt"})
  void aTranslationOfAnotherSourceIsRefused(String file) throws IOException {
    user.ok("export ./locales --locale de -o ./" + file);
    user.edit(file, "Halt", "Anhalten");
    user.edit("locales/en.yml", "Stop", "Delete");

    UserFolder.Result result = user.run("import ./locales ./" + file);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .contains("de.stop was translated from \"Stop\", but the source is \"Delete\".");
    assertThat(user.read("locales/de.yml")).isEqualTo(GERMAN);
    user.ok("import ./locales ./" + file + " --accept-changed-source");
    assertThat(user.read("locales/de.yml")).contains("Anhalten");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de.csv", "de.po", "de.txt"})
  void laterWorkInTheFolderIsNotUndone(String file) throws IOException {
    user.ok("export ./locales --locale de -o ./" + file);
    user.edit(file, "Halt", "Anhalten");
    String later = "de:\n  save: Sichern\n  stop: Stopp\n";

    assertThat(user.write("locales/de.yml", later).run("import ./locales ./" + file).out())
        .contains(
            "skipped: save changed in the folder after the export",
            "refused: de.stop is \"Anhalten\" in the file, but became \"Stopp\"");
    assertThat(user.read("locales/de.yml")).isEqualTo(later);

    user.ok("import ./locales ./" + file + " --overwrite");
    assertThat(user.read("locales/de.yml")).isEqualTo(later.replace("Stopp", "Anhalten"));
  }

  @ParameterizedTest
  @CsvSource({"7,7", "007,7", "7,8"})
  void aSpreadsheetDoesNotDropZeros(String source, String translation) throws IOException {
    user.write("locales/de.yml", "de: {agent: '007'}")
        .write("in.csv", "key,source,translation (de)\nagent," + source + "," + translation);

    assertThat(user.run("import ./locales ./in.csv").out()).contains("refused:", "\"7\"", "007");
    assertThat(user.read("locales/de.yml")).isEqualTo("de: {agent: '007'}");
  }

  @Test
  void aRowWithoutAKeyIsRefusedByLine() throws IOException {
    assertThat(user.deliver("de", "", "Aus").out())
        .contains("delivery.csv:2) has a translation but no key.");
  }

  @Test
  void aRowOfTheWrongWidthIsRefusedByLine() throws IOException {
    user.write(
        "in.csv", "key,translation (de),comment\nok,Gut,\"a\nb\"\n\nsave,Ja, gern,\nstop;Aus;\n");

    assertThat(user.run("import ./locales ./in.csv").out())
        .contains("in.csv:5) is in a row of width 4", "in.csv:6) is in a row of width 1");
    assertThat(user.read("locales/de.yml")).isEqualTo(GERMAN + "  ok: Gut\n");
  }

  @ParameterizedTest
  @CsvSource({
    "PK\3\4 xl/workbook.xml, an Excel workbook (xlsx)",
    "PK\3\4 application/vnd.oasis.opendocument.spreadsheet, an OpenDocument workbook",
    "PK\3\4 Index/Document.iwa, a Numbers workbook",
    "PK\3\4 de.csv, a ZIP archive",
    "\320\317\021\340, an Excel workbook (xls)"
  })
  void aWorkbookIsNamed(String content, String kind) throws IOException {
    user.write("in.csv", content.getBytes(ISO_8859_1));

    assertThat(user.run("import ./locales ./in.csv").err()).contains("in.csv is " + kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in.csv      | en | de-DE  | --locale de, or --locale de-DE
          in.csv      | en | ja     | --locale ja-JP, or --locale ja
          in.csv      | en | German | no language code
          fr.csv      | en | de     | --locale fr or --locale de
          app_de.csv  | en | fr     | --locale de or --locale fr
          in.csv      | fr | de     | translated from fr
          in.csv      | en | en     | Give --locale en to change the source texts
          """)
  void aDoubtfulLocaleIsLeftToTheUser(String file, String source, String target, String message)
      throws IOException {
    user.write("locales/ja-JP.yml", "ja-JP: {ok: はい}")
        .write(
            file, "key,source (%s),translation (%s)\nsave,Save,Sichern".formatted(source, target));

    UserFolder.Result result = user.run("import ./locales ./" + file);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "in.csv, DE, Changed 1 key of de",
    "en-de.csv, de, Changed 1 key of de",
    "in.csv, iw, iw goes into he",
    "de_AT.csv, de-AT, de-AT is a new locale beside de",
    "in.csv --locale de, de-DE, 'names de-DE, but goes into de'",
    "in.csv --locale en, en, Changed 1 key of en"
  })
  void aClearLocaleIsTakenAndNamed(String arguments, String header, String message)
      throws IOException {
    user.write("locales/he.yml", "he: {ok: טוב}")
        .write(arguments.split(" ", -1)[0], "key,translation (" + header + ")\nsave,Sichern");

    assertThat(user.ok("import ./locales ./" + arguments)).contains(message);
  }

  @Test
  void aListMayHaveAnItemLikeItsSource() throws IOException {
    user.write("locales/months.yml", "en:\n  months: [March, April]\n");
    user.write(
        "in.csv", "key,source (en),translation (de)\nmonths.0,March,März\nmonths.1,April,April\n");

    assertThat(user.ok("import ./locales ./in.csv")).isEqualTo("Changed 1 key of de in 1 file.\n");
    assertThat(user.read("locales/de.yml")).contains("März", "April");
  }

  @Test
  void anXliffFromAnotherSourceLanguageIsNotTakenInSilence() throws IOException {
    user.ok("export ./locales --locale de -o ./de.xliff");
    user.edit("de.xliff", "source-language=\"en\"", "source-language=\"fr\"");

    assertThat(user.run("import ./locales ./de.xliff").err()).contains("fr", "--default-locale");
  }

  @Test
  void searchAndReplaceTranslatesAGengoFile() throws IOException {
    user.ok("export ./locales --locale fr -o ./fr.txt");
    user.edit("fr.txt", "Stop", "Arrêter");

    assertThat(user.ok("import ./locales ./fr.txt")).contains("Changed 1 key of fr");
    assertThat(user.read("locales/fr.yml")).isEqualTo("fr:\n  stop: Arrêter\n");
  }
}
