package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Importing whole locale files, as translation platforms return them. */
class ImportDownloadTest {
  private static final String ENGLISH =
      """
      en:
        save: Save
        stop: Stop
        hello: "Hello %{name}"
        keep: :save
        id: {card: Card}
        days: [Mon, Tue]
        cats: {one: "%{count} cat", other: "%{count} cats"}
      """;
  private static final String GERMAN = "de:\n  # On the button.\n  save: Speichern\n";
  private static final String WITH_STOP = GERMAN + "  stop: Halt\n";

  private UserFolder user;

  @BeforeEach
  void aFolder(@TempDir Path root) throws IOException {
    user = new UserFolder(root).write("locales/en.yml", ENGLISH).write("locales/de.yml", GERMAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          de.yml                      | de: {stop: Halt}
          de.yml                      | stop: Halt
          de.yml                      | en: {stop: Halt}
          texts.yaml                  | de: {stop: Halt}
          shop.de.yml                 | stop: Halt
          messages_de.json            | {"stop": "Halt"}
          texts.json                  | {"de.stop": "Halt"}
          de/user_id.yml              | stop: Halt
          de/en.yml                   | en: {stop: Halt}
          de-DE/en.yml                | de: {stop: Halt}
          de_DE/en.json               | {"stop": "Halt"}
          my/app/config/de.yml        | de: {stop: Halt}
          """)
  void eachLayoutIsReadAsAFileAFolderAndAZip(String name, String content) throws IOException {
    user.write("in/" + name, content).write("in.zip", zip(name, content));

    for (String input : new String[] {"./in/" + name, "./in", "./in.zip"}) {
      user.write("locales/de.yml", GERMAN).ok("import ./locales " + input);
      assertThat(user.read("locales/de.yml")).as(input).isEqualTo(WITH_STOP);
      assertThat(user.read("locales/en.yml")).isEqualTo(ENGLISH);
    }
  }

  @Test
  void onlyWhatAPersonTranslatedIsWritten() throws IOException {
    UserFolder.Result result =
        importZip(
            "en.yml",
            ENGLISH,
            "de.yml",
            "de: {save: '', stop: Halt, hello: 'Hallo %{nom}', keep: ':save', sav: Ja, id: {card: ~}}",
            "fr.yml",
            ENGLISH.replace("en:", "fr:").replace("Save", "Garder"),
            "__MACOSX/._de.yml",
            "\0\5",
            "README.md",
            "Thanks",
            "crowdin.yml",
            "project_id: 1");

    assertThat(result.status()).isOne();
    assertThat(result.out())
        .contains(
            "skipped: in.zip/crowdin.yml has keys that belong to no language.",
            "skipped: en is the default locale.",
            "skipped: de.save is blank, so its translation stays.",
            "refused: de.sav is no key of en.",
            "refused: [unknown-placeholder] de.hello",
            "Skipped 7 texts equal to the source")
        .doesNotContain("MACOSX", "keep");
    assertThat(user.read("locales/de.yml")).isEqualTo(WITH_STOP);
    assertThat(user.read("locales/fr.yml")).isEqualTo("fr:\n  save: Garder\n");
  }

  @Test
  void pluralsListsAndANamespaceNamedLikeALanguageAreRead() throws IOException {
    importZip(
        "ru/cats.json",
        """
        {"cats.one": "%{count} кот", "cats.few": "%{count} кота", "cats.many": "%{count} котов",
         "cats.other": "%{count} кота", "days": ["Пн", "Вт"]}
        """,
        "ru/cards.yml",
        "id: {card: Карта}");

    assertThat(user.read("locales/ru.yml")).contains("many:", "котов", "Пн", "Вт", "card: Карта");
    assertThat(user.path("locales/id.yml")).doesNotExist();
  }

  @Test
  void anUnknownNamespaceStartsNoLocale() throws IOException {
    assertThat(importZip("de.yml", "stop: Halt\nit: {save: Sichern}").out())
        .contains("refused: de.it.save is no key of en");
    assertThat(user.path("locales/it.yml")).doesNotExist();
  }

  @Test
  void aRareLanguageIsNamedByItsRootAndItsFileTogether() throws IOException {
    importZip("diq.yml", "diq: {stop: Vındarne}", "faq.yml", "faq: {why: Warum}");

    assertThat(user.read("locales/diq.yml")).isEqualTo("diq:\n  stop: Vındarne\n");
    assertThat(user.path("locales/faq.yml")).doesNotExist();
  }

  @Test
  void aPackedPluralAndANewLinkAreRefused() throws IOException {
    assertThat(importZip("de.yml", "cats: '{\"one\":\"Katze\"}'\nstop: :save").out())
        .contains("de.cats has all its plural forms in one text", "de.stop is a link to save");
    assertThat(user.read("locales/de.yml")).isEqualTo(GERMAN);
  }

  @Test
  void theFoldersOwnFileChangesNothing() throws IOException {
    String german = GERMAN + "  extra: Mehr\n  stop: :save\n  hello: '%{broken}'\n";
    user.write("locales/de.yml", german).write("de.yml", german);

    assertThat(user.ok("import ./locales ./de.yml"))
        .isEqualTo("Changed 0 keys of de in 0 files.\n");
  }

  @Test
  void theDefaultLocaleChangesOnlyWhenAsked() throws IOException {
    importZip("en.yml", "en: {save: Store}", "de.yml", "de: {}");
    assertThat(user.read("locales/en.yml")).isEqualTo(ENGLISH);

    user.ok("import ./locales ./in.zip --locale en");
    assertThat(user.read("locales/en.yml")).isEqualTo(ENGLISH.replace("Save", "Store"));
  }

  @Test
  void theDownloadsSourceShowsWhatWasTranslatedFromAnOlderText() throws IOException {
    assertThat(
            importZip("en.yml", "save: Keep\nstop: Cancel", "de.yml", "save: Keep\nstop: Abbruch")
                .out())
        .contains("de.stop was translated from \"Cancel\"", "equal to the source: save.");
    assertThat(user.read("locales/de.yml")).isEqualTo(GERMAN);
  }

  @Test
  void localePicksFromAZipAndOverrulesASingleFile() throws IOException {
    user.write("in.zip", zip("de-DE.yml", "stop: Halt", "fr.yml", "stop: Arrêt"));
    user.ok("import ./locales ./in.zip --locale de");
    assertThat(user.read("locales/de.yml")).isEqualTo(WITH_STOP);
    assertThat(user.path("locales/fr.yml")).doesNotExist();
    assertThat(user.run("import ./locales ./in.zip --locale it").err())
        .contains("No file is for it; there are de-DE, fr.");

    assertThat(user.write("fr.yml", "stop: Alt").ok("import ./locales ./fr.yml --locale it"))
        .contains("names fr, but goes into it");
    assertThat(user.read("locales/it.yml")).contains("Alt");
  }

  @Test
  void aLanguageInDoubtIsRefused() throws IOException {
    user.write("locales/pt.yml", "pt: {save: Guardar}");

    assertThat(
            importZip(
                    "de.yml",
                    "fr: {stop: Arrêt}",
                    "pt-BR.yml",
                    "save: Salvar",
                    "pt-PT.yml",
                    "save: Gravar")
                .out())
        .contains(
            "in.zip/de.yml names the languages fr, de",
            "pt-BR may be the folder's pt",
            "pt-PT may be the folder's pt");
    assertThat(user.run("import ./locales ./in.zip --locale pt").err())
        .contains("No file is for pt");
    assertThat(user.read("locales/pt.yml")).isEqualTo("pt: {save: Guardar}");
    assertThat(user.write("texts.yml", "stop: Halt").run("import ./locales ./texts.yml").err())
        .contains("does not name its language. Give --locale.");
  }

  @Test
  void aRegionInThePathNarrowsTheRoot() throws IOException {
    importZip("de-AT/en.yml", "de: {save: Sichern}");

    assertThat(user.read("locales/de-AT.yml")).contains("Sichern");
    assertThat(user.read("locales/de.yml")).isEqualTo(GERMAN);
  }

  @Test
  void localesThatShareAFileAreAllWritten() throws IOException {
    user.write("locales/all.yml", "fr:\n  save: a\nit:\n  save: b\n");

    importZip("all.yml", "fr: {save: Garder}\nit: {save: Salva}");

    assertThat(user.read("locales/all.yml")).isEqualTo("fr:\n  save: Garder\nit:\n  save: Salva\n");
  }

  @Test
  void aBrokenFileIsNamedAndTheOthersAreWritten() throws IOException {
    user.write("in/fr.json", "{\n\"stop\": \"Arrêt")
        .write("in/de.yml", "stop: Halt".getBytes(UTF_16));

    UserFolder.Result result = user.run("import ./locales ./in");

    assertThat(result.status()).isOne();
    assertThat(result.out()).contains("refused: in/fr.json:2: ");
    assertThat(user.read("locales/de.yml")).isEqualTo(WITH_STOP);
  }

  @Test
  void noNameInAZipDecidesWhereAnythingIsWritten() throws IOException {
    importZip(
        "../de.yml",
        "stop: Halt",
        user.path("x/fr.yml").toString(),
        "stop: Arrêt",
        "..\\a\0\\it.yml",
        "stop: Alt");

    try (Stream<Path> files = Files.walk(user.path(""))) {
      assertThat(files.filter(Files::isRegularFile))
          .containsExactlyInAnyOrderElementsOf(
              Stream.of(
                      "in.zip",
                      "locales/en.yml",
                      "locales/de.yml",
                      "locales/fr.yml",
                      "locales/it.yml")
                  .map(user::path)
                  .toList());
    }
  }

  @Test
  void aZipIsMeasuredByWhatItInflatesTo() throws IOException {
    byte[] zip = zip("de.yml", "stop: Halt", "fr.yml", " ".repeat(65 << 20));
    int header = new String(zip, ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(header + 24, 10);
    assertRefused(zip, "in.zip/fr.yml is larger than 64 MB");

    String large = " ".repeat(43 << 20);
    assertRefused(zip("a.yml", large, "b.yml", large, "c.yml", large), "more than 128 MB");
  }

  @Test
  void tooManyFilesOrAliasesAreRefused() throws IOException {
    String[] many = IntStream.range(0, 40_002).mapToObj(Integer::toString).toArray(String[]::new);
    assertRefused(zip(many), "more than 20,000 files");

    StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 30; i++) {
      aliases.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertRefused(zip("de.yml", "stop: Halt", "fr.yml", aliases.toString()), "aliases expand");
    assertRefused(zip("de.yml", "a: [" + "x,\n".repeat(3_000_000) + "]"), "too many entries");
  }

  @Test
  void aDamagedZipOrOneWithoutLocaleFilesIsRefused() throws IOException {
    byte[] zip = zip("de.yml", "stop: Halt");
    assertRefused(Arrays.copyOf(zip, zip.length / 2), "cannot be read as a zip");
    zip[new String(zip, ISO_8859_1).lastIndexOf("PK\1\2") + 16] ^= 1;
    assertRefused(zip, "de.yml is damaged");
    assertRefused(zip("de.xliff", "<xliff/>"), "has no .yml, .yaml or .json files");
    assertRefused(zip("de.yml", ""), "in.zip has no texts");
  }

  private void assertRefused(byte[] zip, String cause) throws IOException {
    UserFolder.Result result = user.write("in.zip", zip).run("import ./locales ./in.zip");

    assertThat(result.status()).isOne();
    assertThat(result.err()).contains(cause);
    assertThat(user.read("locales/de.yml")).isEqualTo(GERMAN);
  }

  private UserFolder.Result importZip(String... namesAndTexts) throws IOException {
    return user.write("in.zip", zip(namesAndTexts)).run("import ./locales ./in.zip");
  }

  private static byte[] zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
        zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
