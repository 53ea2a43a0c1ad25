package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of outdated and unreviewed translations on their way out and back. */
class ReviewStatesTest {
  private static final String EN = "locales/en.yml";
  private static final String DE = "locales/de.yml";
  private static final String RECORD = "locales/.confirmed/de.txt";

  private UserFolder user;

  @BeforeEach
  void writeFolder(@TempDir Path root) throws IOException {
    user = new UserFolder(root);
    user.write(EN, "en:\n  action: Delete\n  files: {one: A file, other: '%{count} files'}\n");
    user.write(DE, "de:\n  action: Entfernen\n");
  }

  private void outdate() throws IOException {
    user.ok("confirm ./locales");
    user.edit(EN, "Delete", "Archive");
  }

  private void importByMachine() throws IOException {
    user.write(
        "in.csv", "key,translation (de)\nfiles.one,Eine Datei\nfiles.other,%{count} Dateien\n");
    user.ok("import ./locales ./in.csv --unreviewed");
  }

  private String check() {
    return user.ok("check ./locales");
  }

  private String export(String options) {
    return user.ok("export ./locales --locale de --output - " + options);
  }

  @Test
  void anOutdatedTextIsFuzzyInPoWithItsEarlierSource() throws IOException {
    outdate();

    assertThat(export("--format po"))
        .contains(
            """
            #, fuzzy
            #| msgctxt "action"
            #| msgid "Delete"
            msgctxt "action"
            msgid "Archive"
            msgstr "Entfernen"
            """)
        .containsOnlyOnce("fuzzy");
  }

  @Test
  void anOutdatedTextNeedsReviewInXliffWithItsEarlierSource() throws IOException {
    outdate();

    assertThat(export("--format xliff"))
        .contains("<target state=\"needs-review-translation\">Entfernen<", "The source was: Delete")
        .containsIgnoringWhitespaces(
            "<alt-trans alttranstype=\"previous-version\"><source>Delete<");
  }

  @Test
  void confirmationsWithoutSourceTextsStillMarkWhatIsOutdated() throws IOException {
    outdate();
    Files.delete(user.path("locales/.confirmed/source-texts.txt"));

    assertThat(export("--format po")).contains("#, fuzzy\nmsgctxt").doesNotContain("Delete");
  }

  @Test
  void anEarlierSourceIsKeptForAsLongAsATranslationStandsForIt() throws IOException {
    outdate();
    user.ok("confirm ./locales");
    user.ok("rename ./locales action verb");
    assertThat(export("--format csv")).contains("The source was: Delete");

    user.ok("confirm ./locales verb");
    assertThat(user.read("locales/.confirmed/source-texts.txt"))
        .matches("# phrasebook source texts, format 1\n\\w{8}\t\tArchive\n");
  }

  @Test
  void aDownloadConfirmsOnlyIfItHasItsSources() throws IOException {
    outdate();
    user.write("download/de.yml", "de: {action: Löschen}");
    assertThat(user.ok("import ./locales ./download")).contains("came without a source");
    assertThat(user.read(DE)).contains("Löschen");
    assertThat(check()).contains("earlier source in 1 key: de.action");

    user.write("download/de.yml", "de: {action: Archivieren}")
        .write("download/en.yml", user.read(EN));
    user.ok("import ./locales ./download");
    assertThat(check()).doesNotContain("outdated");
  }

  @Test
  void missingCountsAnOutdatedTextAsOpen() throws IOException {
    importByMachine();
    outdate();

    assertThat(user.run("missing ./locales --locale de"))
        .isEqualTo(
            new UserFolder.Result(
                1,
                "de: 50% translated, 0 of 2 keys missing, 1 outdated, 1 unreviewed\n  de.action (outdated)\n",
                ""));
  }

  @Test
  void missingListsALanguageThatIsOnlyBegun() throws IOException {
    assertThat(user.write("locales/fr.yml", "fr:").run("missing ./locales").out())
        .contains("fr: 0% translated");
  }

  @Test
  void unreadableSettingsStopACommand() throws IOException {
    UserFolder.Result result =
        user.write("locales/locale.yml", "default: [").run("missing ./locales");

    assertThat(result.out()).contains("locale.yml").doesNotContain("translated");
    assertThat(result.err()).contains("a file cannot be read");
  }

  @Test
  void aJobHasAnOutdatedTextBlankSoThatTheSameTextConfirmsIt() throws IOException {
    outdate();
    user.write("de.json", export("--missing --format json"));
    assertThat(user.ok("import ./locales ./de.json")).contains("action is blank");
    assertThat(check()).contains("outdated");

    user.write(
        "de.json", user.read("de.json").replaceFirst("\"text\": \"\"", "\"text\": \"Entfernen\""));
    assertThat(user.read("de.json")).contains("\"previous_text\": \"Entfernen\"");
    user.ok("import ./locales ./de.json");
    assertThat(check()).doesNotContain("outdated");
  }

  @Test
  void aMachinesTextsAreMarkedInFormatTwo() throws IOException {
    importByMachine();

    assertThat(user.read(RECORD))
        .isEqualTo("# phrasebook confirmations, format 2\nfiles 55cd31fb ab221052 unreviewed\n");
    assertThat(user.read("locales/.confirmed/.gitattributes")).contains("merge=union");
    assertThat(check())
        .contains("[unreviewed-translation] de has a machine's translation in 1 key: de.files.");
  }

  @Test
  void onlyItsKeyConfirmsAnUnreviewedText() throws IOException {
    importByMachine();
    user.ok("confirm ./locales");
    user.ok("rename ./locales files docs");
    assertThat(check()).contains("machine's translation in 1 key: de.docs");

    assertThat(user.ok("confirm ./locales docs")).contains("Confirmed 1 unreviewed translation.");
    assertThat(check()).doesNotContain("unreviewed");
    assertThat(user.read(RECORD)).startsWith("# phrasebook confirmations, format 1\n");
  }

  @Test
  void anEditReviewsAText() throws IOException {
    importByMachine();
    user.edit(DE, "Eine Datei", "1 Datei");

    assertThat(check()).doesNotContain("unreviewed");
  }

  @Test
  void aReviewWinsAMergeThatKeepsBothSides() throws IOException {
    importByMachine();
    String ours = user.read(RECORD);
    user.ok("confirm ./locales files");
    user.write(RECORD, user.read(RECORD) + ours);

    assertThat(check()).doesNotContain("unreviewed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xliff", "po", "csv", "gengo", "json"})
  void aTextThatAReviewerSendsBackIsReviewed(String format) throws IOException {
    importByMachine();
    String handout = export("--unreviewed --format " + format);
    assertThat(handout).contains("Eine Datei", "A machine translated").doesNotContain("Entfernen");
    user.write("back", ConfirmTest.approved(handout));

    user.ok("import ./locales ./back --unreviewed");
    assertThat(check()).contains("unreviewed");
    assertThat(user.ok("import ./locales ./back")).contains("Confirmed 1 unchanged translation.");
    assertThat(check()).doesNotContain("unreviewed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xliff", "po"})
  void aTextThatComesBackWithItsMarkStaysUnreviewed(String format) throws IOException {
    importByMachine();
    user.write("back", export("--unreviewed --format " + format));

    assertThat(user.ok("import ./locales ./back")).contains("skipped: files.one");
    assertThat(check()).contains("unreviewed");
  }

  @Test
  void aDownloadThatBringsAMachinesTextBackReviewsNothing() throws IOException {
    importByMachine();
    user.write("download/de.yml", user.read(DE)).ok("import ./locales ./download");

    assertThat(check()).contains("unreviewed");
  }
}
