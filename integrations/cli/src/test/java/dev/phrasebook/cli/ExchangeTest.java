package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExchangeTest {
  static final String ENGLISH =
      """
      en:
        # On the front page.
        greeting: "Hi %{name} & <co>!"
        sum: "=1+1"
        letter: "\\n  Dear \\"you\\",\\n\\n[[[so]]] \\\\ long \\n"
        files: {zero: No files, one: One file, other: "%{count} files"}
        # @select gender
        says: {female: She says, other: They say}
        days: [Mon, Tue]
        same: :greeting
      """;
  static final String RUSSIAN =
      """
      # Checked in March.
      ru:
        greeting: 'Привет, %{name}!'  # informal
        sum: "@сумма"
        letter: " а\\r\\nб\\t]]] "
      """;

  private UserFolder user;

  @BeforeEach
  void aFolder(@TempDir Path root) throws IOException {
    user = new UserFolder(root).write("locales/en.yml", ENGLISH).write("locales/ru.yml", RUSSIAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xliff", "po", "csv", "gengo"})
  void anUnchangedExportChangesNoByte(String format) throws IOException {
    for (String locale : List.of("ru", "en", "ja")) {
      user.ok("export ./locales --locale " + locale + " --format " + format + " --output ./out");

      assertThat(user.ok("import ./locales ./out"))
          .startsWith("Changed 0 keys of " + locale + " in 0 files.\n");
    }
    assertThat(user.read("locales/ru.yml")).isEqualTo(RUSSIAN);
    assertThat(user.path("locales/ja.yml")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xliff", "po", "csv", "gengo"})
  void anEditChangesOnlyItsEntry(String format) throws IOException {
    user.ok("export ./locales --locale ru --format " + format + " --output ./out");
    assertThat(user.read("out"))
        .contains(
            "On the front page.",
            "files.few",
            "For counts such as 2, 3, 4, 22, 23.",
            "says.female",
            "days.1");
    user.edit("out", "Привет", "Здравствуйте");

    user.ok("import ./locales ./out");

    assertThat(user.read("locales/ru.yml")).isEqualTo(RUSSIAN.replace("Привет", "Здравствуйте"));
  }

  @Test
  void missingLeavesOutWhatIsTranslatedAndAsksForTheLanguagesForms() throws IOException {
    user.ok("export ./locales --locale ru --missing --output ./ru.csv");

    assertThat(user.read("ru.csv").lines().skip(1).map(line -> line.split("\"", -1)[1]))
        .containsExactly(
            "files.zero",
            "files.one",
            "files.few",
            "files.many",
            "files.other",
            "says.female",
            "says.other",
            "days.0",
            "days.1");
  }

  @Test
  void noCellCanRunAsAFormula() throws IOException {
    user.ok("export ./locales --locale ru --output ./ru.csv");
    assertThat(user.read("ru.csv")).contains("\"sum\",\"'=1+1\",\"'@сумма\"");

    user.edit("ru.csv", "'@сумма", "'-итог");
    user.ok("import ./locales ./ru.csv");
    assertThat(user.read("locales/ru.yml")).contains("sum: \"-итог\"");
  }

  @Test
  void gengoProtectsKeysAndPlaceholders() throws IOException {
    user.ok("export ./locales --locale de --format gengo --output ./de.txt");
    assertThat(user.read("de.txt"))
        .contains(
            "[[[key: greeting]]]\n", "[[[note: On the front page.]]]\nHi [[[%{name}]]] & <co>!\n");

    user.edit("de.txt", "Hi [[[%{name}]]]", "Hallo [[[%{name}]]");
    assertThat(user.run("import ./locales ./de.txt").out())
        .contains("refused: de.greeting has damaged triple brackets.");
  }

  @Test
  void brokenEntriesAreRefusedByNameAndGoodOnesKept() throws IOException {
    UserFolder.Result result =
        user.deliver(
            "ru",
            "greeting",
            "Эй, %{nmae}",
            "smu",
            "x",
            "files.one",
            "%{count} файл",
            "days.0",
            "Пн",
            "sum",
            "Итог");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .contains(
            "refused: [unknown-placeholder] ru.greeting uses %{nmae}",
            "refused: ru.smu is no key of en.",
            "refused: [incomplete-plural] ru.files has no text for the count 0.",
            "refused: ru.days.1 is empty.");
    assertThat(user.read("locales/ru.yml")).isEqualTo(RUSSIAN.replace("@сумма", "Итог"));
  }

  @Test
  void aDryRunShowsTheChangesAndWritesNothing() throws IOException {
    user.write("ru.csv", "key,translation\nsum,Итог\n");

    assertThat(user.ok("import ./locales ./ru.csv --locale ru --dry-run"))
        .contains("-  sum: \"@сумма\"\n+  sum: \"Итог\"\n", "Would change 1 key of ru in 1 file.");
    assertThat(user.read("locales/ru.yml")).isEqualTo(RUSSIAN);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,;", "UTF-16LE,'\t'", "UTF-16BE,','"})
  void csvIsReadAsSpreadsheetsSaveIt(String charset, String delimiter) throws IOException {
    String csv =
        "\uFEFFStrings for May\r\n\r\nTranslation (ru)|Key\r\n\"Итог;\r\n\"\"всё\"\"\"|sum\r\n|\r\n"
            .replace("|", delimiter);

    user.write("ru.csv", csv.getBytes(charset)).ok("import ./locales ./ru.csv");

    assertThat(user.read("locales/ru.yml")).contains("sum: |-\n    Итог;\n    \"всё\"\n");
  }

  @Test
  void csvIsReadAsPeopleTypeIt() throws IOException {
    user.write("pt.csv", "KEY, TRANSLATION（PT_BR）\nsum, Soma\ngreeting, \"Oi, %{name}\"\n")
        .ok("import ./locales ./pt.csv");

    assertThat(user.read("locales/pt-BR.yml"))
        .isEqualTo("pt-BR:\n  sum: Soma\n  greeting: Oi, %{name}\n");
  }

  @Test
  void aCodePageIsNotGuessed() throws IOException {
    user.write("ru.csv", "key,translation (ru)\nsum,Итог\n".getBytes("windows-1251"));

    assertThat(user.run("import ./locales ./ru.csv").err())
        .startsWith("phrasebook: ru.csv:2: This is not valid UTF-8");
  }

  @Test
  void xliffThatAnEditorSavedAsUtf16IsRead() throws IOException {
    user.ok("export ./locales --locale ru --output ./ru.xliff");

    user.write(
            "ru.xliff",
            ("\uFEFF" + user.read("ru.xliff").replace("@сумма", "Итог")).getBytes(UTF_16LE))
        .ok("import ./locales ./ru.xliff");

    assertThat(user.read("locales/ru.yml")).isEqualTo(RUSSIAN.replace("@сумма", "Итог"));
  }

  @Test
  void spaceAtTheEndOfLinesIsNoTranslation() throws IOException {
    user.ok("export ./locales --locale de --output ./de.txt");
    user.edit("de.txt", "\n", "  \n");

    assertThat(user.ok("import ./locales ./de.txt")).startsWith("Changed 0 keys");
  }

  @Test
  void xmlEntitiesAreNotRead() throws IOException {
    user.write("other.txt", "not for the catalogue")
        .ok("export ./locales --locale ru --output ./ru.xliff");
    user.edit(
        "ru.xliff",
        "<xliff ",
        "<!DOCTYPE xliff [<!ENTITY e SYSTEM \"" + user.path("other.txt").toUri() + "\">]><xliff ");
    user.edit("ru.xliff", "@сумма", "&e;");

    assertThat(user.run("import ./locales ./ru.xliff").err())
        .contains("ru.xliff:2: A DOCTYPE is not read");
    assertThat(user.read("locales/ru.yml")).isEqualTo(RUSSIAN);
  }

  @Test
  void fuzzyEntriesAreSkipped() throws IOException {
    user.ok("export ./locales --locale ru --output ./ru.po");
    user.edit("ru.po", "@сумма", "Итог");
    user.edit("ru.po", "msgctxt \"sum\"", "#, fuzzy\nmsgctxt \"sum\"");

    assertThat(user.ok("import ./locales ./ru.po"))
        .startsWith("skipped: sum is marked fuzzy.\nChanged 0 keys");
  }

  @Test
  void gnuGettextTakesAnExport() throws Exception {
    String msgfmt = Programs.find("msgfmt").toString();
    user.ok("export ./locales --locale ru --output ./ru.po");

    assertThat(user.exec(msgfmt, "--check", "ru.po")).isEmpty();
  }
}
