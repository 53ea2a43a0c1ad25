package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfirmTest {
  private static final String EN = "locales/en.yml";
  private static final String DE = "locales/de.yml";
  private static final String RECORD = "locales/.confirmed/de.txt";

  private UserFolder user;

  @BeforeEach
  void confirmFolder(@TempDir Path root) throws IOException {
    user = new UserFolder(root);
    user.write(
        EN,
        """
        en:
          cart:
            cancel: Cancel
            hello: "Hello %{name}"
          files: {one: "A file", other: "%{count} files"}
        """);
    user.write(
        DE,
        """
        de:
          cart:
            cancel: Abbrechen
            hello: "Hallo %{name}"
          files: {one: "Eine Datei", other: "%{count} Dateien"}
        """);
    user.write("locales/fr.yml", "fr:\n  cart:\n    cancel: Annuler\n");
    user.ok("confirm ./locales");
  }

  private List<String> outdated() {
    return outdatedIn("./locales");
  }

  private List<String> outdatedIn(String folders) {
    return Pattern.compile("\\[outdated-translation].*keys?: (.*)\\. Translate")
        .matcher(user.ok("check " + folders + " --fail-on error"))
        .results()
        .flatMap(found -> Pattern.compile(", ").splitAsStream(found.group(1)))
        .toList();
  }

  @Test
  void theFileHasASortedLineForEachTranslation() throws IOException {
    assertThat(user.read(RECORD))
        .isEqualTo(
            """
            # phrasebook confirmations, format 1
            cart.cancel 5bacd0d3 4c0811ee
            cart.hello b7f082df 7749e849
            files 55cd31fb ab221052
            """);
    assertThat(user.ok("confirm ./locales")).isEqualTo("Nothing new to record.\n");
  }

  @Test
  void aChangedSourceOutdatesItsTranslationsUntilTheirKeyIsConfirmed() throws IOException {
    user.edit(EN, "Cancel", "Delete");
    assertThat(user.ok("check ./locales"))
        .contains(
            "[outdated-translation] de translates an earlier source in 1 key: de.cart.cancel."
                + " Translate again, or run confirm with the keys that still hold.");

    assertThat(user.ok("confirm ./locales")).contains("Left 2 translations outdated.");
    user.ok("confirm ./locales cart --dry-run");
    assertThat(outdated()).containsExactly("de.cart.cancel", "fr.cart.cancel");

    assertThat(user.ok("confirm ./locales cart.cancel --locale fr"))
        .isEqualTo("Wrote 2 files.\nConfirmed 1 outdated translation.\n");
    assertThat(outdated()).containsExactly("de.cart.cancel");
    user.ok("confirm ./locales cart");
    assertThat(outdated()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xliff", "po", "csv", "gengo"})
  void aTextGoesFromAChangedSourceThroughExportAndImportToCurrentAgain(String format)
      throws IOException {
    user.edit(EN, "Cancel", "Delete");
    assertThat(outdated()).containsExactly("de.cart.cancel", "fr.cart.cancel");

    user.ok("export ./locales --locale de --missing --output ./handout --format " + format);
    assertThat(user.read("handout"))
        .contains("Delete", "Abbrechen", "The source has changed")
        .doesNotContain("Hallo");
    user.write("handout", approved(user.read("handout")).replace("Abbrechen", "Löschen"));
    user.ok("import ./locales ./handout --format " + format);

    assertThat(user.read(DE)).contains("cancel: Löschen");
    assertThat(outdated()).containsExactly("fr.cart.cancel");
    assertThat(user.ok("confirm ./locales")).contains("Nothing new to record.");
    user.edit(EN, "Delete", "Archive");
    assertThat(outdated()).containsExactly("de.cart.cancel", "fr.cart.cancel");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xliff", "po", "csv", "gengo"})
  void aTextThatComesBackUnchangedStaysOutdated(String format) throws IOException {
    user.edit(EN, "A file", "One file");
    user.ok("export ./locales --locale de --missing --output ./out --format " + format);
    user.write("out", approved(user.read("out")));

    assertThat(user.ok("import ./locales ./out --format " + format))
        .contains("1 outdated translation came back unchanged.", "still hold: files");
    assertThat(outdated()).containsExactly("de.files");
  }

  /** Takes the marks off a hand-out, as a translator's tool does. */
  static String approved(String handout) {
    return handout.replace("#, fuzzy\n", "").replace("needs-review-translation", "translated");
  }

  @Test
  void aFileWithoutSourcesOrARefusedTextConfirmsNothing() throws IOException {
    user.edit(EN, "Hello", "Goodbye");
    assertThat(user.deliver("de", "cart.hello", "Hallo %{name}").status()).isZero();
    assertThat(user.deliver("de", "cart.hello", "Tschüss %{nmae}").status()).isOne();
    assertThat(outdated()).containsExactly("de.cart.hello");
  }

  @Test
  void aDownloadConfirmsWhatItChangesInEveryLocale() throws IOException {
    user.edit(EN, "Cancel", "Delete");
    user.write("download/en.yml", user.read(EN)).write("download/de.yml", user.read(DE));
    user.write("download/fr.yml", "fr: {cart: {cancel: Supprimer, hello: 'Salut %{name}'}}");
    user.ok("import ./locales ./download");
    assertThat(outdated()).containsExactly("de.cart.cancel");
    user.edit(EN, "Hello", "Goodbye");
    assertThat(outdated()).containsExactly("de.cart.cancel", "de.cart.hello", "fr.cart.hello");
  }

  @Test
  void anImportIntoTheDefaultLocaleOutdatesTranslations() throws IOException {
    user.ok("export ./locales --locale en --output ./en.csv");
    user.edit("en.csv", "Cancel\",\"Cancel", "Cancel\",\"Delete");
    user.ok("import ./locales ./en.csv");
    assertThat(outdated()).containsExactly("de.cart.cancel", "fr.cart.cancel");
  }

  @Test
  void anEditedTranslationIsCurrentAndConfirmWatchesItAgain() throws IOException {
    user.edit(EN, "A file", "A folder");
    user.edit(DE, "Eine Datei", "Ein Ordner");
    assertThat(outdated()).isEmpty();
    user.ok("confirm ./locales");
    user.edit(EN, "A folder", "A drive");
    assertThat(outdated()).containsExactly("de.files");
  }

  @Test
  void quotesCommentsAndTheOrderOfFormsAreNoChange() throws IOException {
    user.edit(EN, "cancel: Cancel", "# On a button.\n    cancel: 'Cancel'");
    user.edit(
        EN, "one: \"A file\", other: \"%{count} files\"", "other: '%{count} files', one: A file");
    assertThat(outdated()).isEmpty();
  }

  @Test
  void aBrokenTranslationIsStillOutdatedWhenItIsRestored() throws IOException {
    user.edit(EN, "Hello", "Goodbye");
    user.edit(DE, "%{name}", "%{nmae}");
    user.ok("confirm ./locales");
    user.edit(DE, "%{nmae}", "%{name}");
    assertThat(outdated()).containsExactly("de.cart.hello");
  }

  @Test
  void anIgnoredKeyIsNotListedAndNotConfirmed() throws IOException {
    user.edit(EN, "Cancel", "Delete");
    user.write("locales/locale.yml", "ignore: {outdated-translation: [de.cart]}");
    user.ok("confirm ./locales");
    assertThat(outdated()).containsExactly("fr.cart.cancel");
    user.write("locales/locale.yml", "checks: {outdated-translation: error}");
    assertThat(user.run("check ./locales --fail-on error"))
        .matches(result -> result.status() == 1 && result.out().contains("de.cart.cancel"));
  }

  @Test
  void renamingKeepsWhatIsOutdatedAndWhatIsCurrent() throws IOException {
    user.edit(EN, "Hello", "Goodbye");
    user.ok("rename ./locales cart basket");
    user.ok("rename ./locales name user --placeholder-of basket.hello");
    assertThat(outdated()).containsExactly("de.basket.hello");
    assertThat(user.read(RECORD)).doesNotContain("cart");

    user.ok("confirm ./locales basket");
    user.ok("rename ./locales user who --placeholder-of basket.hello");
    assertThat(outdated()).isEmpty();
    user.edit(EN, "Goodbye", "Welcome");
    assertThat(outdated()).containsExactly("de.basket.hello");
  }

  @Test
  void pruningDropsTheLinesOfWhatItRemoves() throws IOException {
    user.edit(EN, "    cancel: Cancel\n", "");
    user.ok("prune ./locales");
    assertThat(user.read(RECORD)).doesNotContain("cart.cancel").contains("cart.hello");
    assertThat(user.read("locales/.confirmed/fr.txt")).doesNotContain("cart.cancel");
  }

  @Test
  void theReportMarksWhatIsOutdated() throws IOException {
    user.edit(EN, "Cancel", "Delete");
    assertThat(user.ok("report ./locales --output -"))
        .contains("[0,[\"OUTDATED\"],\"Abbrechen\"", "[1,[\"TRANSLATED\"]");
  }

  @Test
  void onlyConfirmStartsARecord() throws IOException {
    user.write("plain/en.yml", "en: {a: A}").write("plain/de.yml", "de: {a: Ah, b: Be}");
    user.ok("prune ./plain");
    user.ok("rename ./plain a c");
    user.write("de.csv", "key,translation (de)\nc,Zeh\n").ok("import ./plain ./de.csv");
    user.ok("confirm ./plain --dry-run");
    assertThat(user.path("plain/.confirmed")).doesNotExist();
  }

  @Test
  void aFolderThatRewordsItsBaseConfirmsForItself() throws IOException {
    user.write("brand/en.yml", "en: {cart: {hello: 'Howdy %{name}'}}");
    String record = user.read(RECORD);
    assertThat(outdatedIn("./brand --base ./locales")).containsExactly("de.cart.hello");
    user.ok("confirm ./brand cart.hello --base ./locales");
    assertThat(outdatedIn("./brand --base ./locales")).isEmpty();
    assertThat(user.read(RECORD)).isEqualTo(record);
  }

  @Test
  void anyKeyFitsOnALine() throws IOException {
    String keys = "  \"a\\nb\": @\n  \"# c\\\\u0041 \": @\n  \"<<<<<<< 😀\": @\n";
    user.write(EN, "en:\n" + keys.replace("@", "Old"))
        .write(DE, "de:\n" + keys.replace("@", "Alt"));
    user.ok("confirm ./locales");
    assertThat(user.read(RECORD)).hasLineCount(4);
    user.edit(EN, "Old", "New");
    assertThat(user.ok("confirm ./locales")).contains("Nothing new", "Left 3 translations");
  }

  @Test
  void windowsLineBreaksStay() throws IOException {
    user.write(RECORD, "\uFEFF" + user.read(RECORD).replace("\n", "\r\n"));
    user.edit(EN, "Hello", "Goodbye");
    assertThat(outdated()).containsExactly("de.cart.hello");
    user.ok("confirm ./locales cart");
    assertThat(user.read(RECORD).split("\r\n", -1)).hasSize(5);
  }

  @Test
  void branchesThatConfirmNeighbouringLinesMerge() throws Exception {
    git("init", "--initial-branch=main");
    commit();
    git("switch", "--create", "other");
    user.edit(EN, "Cancel", "Delete");
    user.ok("confirm ./locales cart.cancel --locale de");
    user.write("locales/x.en.yml", "en: {x: X}").write("locales/x.de.yml", "de: {x: Ix}");
    user.ok("confirm ./locales");
    commit();
    git("switch", "main");
    user.edit(EN, "A file", "One file");
    user.write("locales/y.en.yml", "en: {y: Why}").write("locales/y.de.yml", "de: {y: Warum}");
    user.edit(DE, "Hallo", "Servus");
    user.ok("confirm ./locales files");
    commit();

    git("merge", "--no-edit", "other");

    assertThat(outdated()).containsExactly("fr.cart.cancel");
    user.ok("confirm ./locales");
    assertThat(user.read(RECORD).lines().skip(1).map(line -> line.substring(0, line.indexOf(' '))))
        .containsExactly("cart.cancel", "cart.hello", "files", "x", "y");
    assertThat(outdated()).containsExactly("fr.cart.cancel");
  }

  private void commit() throws Exception {
    git("add", "--all");
    git("commit", "--message=Change texts");
  }

  private void git(String... arguments) throws Exception {
    String git = "git -c user.name=Test -c user.email=test@example.com -c commit.gpgSign=false";
    user.exec(Stream.of(git.split(" ", -1), arguments).flatMap(Stream::of).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          cart.hello; '<<<<<<< HEAD\ncart.hello'; 3; A merge left a conflict marker here.
          'cart.hello '; cart.hello x; 3; This line is not a key and two checksums.
          format 1; format 3; 1; This version reads confirmations of formats 1 and 2 only.
          '# phrasebook confirmations, format 1'; ''; 2; Confirmations start with the line
          """)
  void damageIsNamedByFileAndLineAndNothingIsWritten(
      String from, String to, int line, String complaint) throws IOException {
    user.edit(RECORD, from, to);
    String damaged = user.read(RECORD);
    for (String command :
        List.of("check ./locales", "confirm ./locales", "rename ./locales files f")) {
      UserFolder.Result result = user.run(command);
      assertThat(result.status()).isOne();
      assertThat(result.out()).contains(RECORD + ":" + line + ":1: [syntax] " + complaint);
    }
    assertThat(user.read(RECORD)).isEqualTo(damaged);
    assertThat(user.read(EN)).contains("files:");
  }

  @Test
  void anEmptiedFileIsNotTakenForAnEmptyRecord() throws IOException {
    user.write(RECORD, "");
    assertThat(user.run("confirm ./locales").out())
        .contains(RECORD + ":1:1: [syntax] The file is empty.");
  }

  @Test
  void aMisspeltKeyOrLocaleIsRefused() {
    assertThat(user.run("confirm ./locales cart.cancle").err())
        .contains("en has no key cart.cancle.", "Did you mean cart.cancel?");
    assertThat(user.run("confirm ./locales --locale it").err())
        .contains("The folder has no translation into it.");
  }
}
