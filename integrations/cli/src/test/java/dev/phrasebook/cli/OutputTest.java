package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where exports and reports go, and where they never do. */
@DisabledOnOs(OS.WINDOWS)
class OutputTest {
  private static final String GERMAN = "de:\n  hi: Hallo\n";

  private Desk desk;

  @BeforeEach
  void writeLocales(@TempDir Path root) throws IOException {
    desk =
        new Desk(root)
            .write("locales/en.yml", "en:\n  hi: Hello\n")
            .write("locales/de.yml", GERMAN)
            .write("locales/he.yml", "he:\n  hi: Shalom\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "locales/de.yml",
        "locales/none/../de.yml",
        "locales/new/fr.JSON",
        "soft.csv",
        "hard.csv",
        "dangling.csv",
        "awaited.csv",
        "alias/fr.yml",
        "shared/fr.yml",
        "other/de.yml"
      })
  void nothingLandsOnALocaleFile(String output) throws IOException {
    desk.write("other/de.yml", GERMAN);
    Files.createLink(desk.path("hard.csv"), desk.path("locales/de.yml"));
    Files.createDirectory(desk.path("shared"));
    link("soft.csv", "locales/de.yml");
    link("dangling.csv", "locales/fr.yml");
    link("alias", "locales");
    link("locales/shared", "shared");
    if (output.equals("awaited.csv")) {
      link("locales/it.yml", output);
    } else {
      assertThat(desk.run("export ./locales --locale de --format csv -o ./" + output).err())
          .contains("locale file");
    }

    Desk.Result report = desk.run("report ./locales -o ./" + output);

    assertThat(report.status()).isEqualTo(1);
    assertThat(report.err()).contains("locale file");
    assertThat(desk.read("locales/de.yml")).isEqualTo(GERMAN);
    assertThat(desk.path("locales/fr.yml")).doesNotExist();
  }

  @Test
  void oneReadOnlyFileStopsAllWriting() throws IOException {
    desk.write("out/he.xliff", "kept");
    chmod("out/he.xliff", "r--r--r--");

    assertThat(desk.run("export ./locales --all -o ./out").err())
        .contains("out/he.xliff is read-only");
    assertThat(desk.path("out").toFile().list()).containsExactly("he.xliff");
    assertThat(desk.read("out/he.xliff")).isEqualTo("kept");
  }

  @Test
  void aReadOnlyFolderIsNamed() throws IOException {
    Files.createDirectory(desk.path("out"));
    chmod("out", "r-xr-xr-x");

    assertThat(desk.run("report ./locales -o ./out/new/a.html").err())
        .containsPattern("The folder .*out is read-only");
  }

  @Test
  void ownerGroupAndModeStay() throws IOException {
    Path file = desk.write("de.csv", "old").path("de.csv");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "Only root can give a file away.");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 4321);
    chmod("de.csv", "rw-r-----");
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");

    desk.ok("export ./locales --locale de -o ./de.csv");

    assertThat(desk.read("de.csv")).contains("Hallo");
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
  }

  @Test
  void allGivesAFileForEachTranslationUnlessTheRunIsDry() {
    assertThat(desk.ok("export ./locales --all --format po -o ./out --dry-run"))
        .isEqualTo("Would write 1 text to out/de.po\nWould write 1 text to out/he.po\n");
    assertThat(desk.path("out")).doesNotExist();

    desk.ok("export ./locales --all --format po -o ./out");
    assertThat(desk.path("out").toFile().list()).containsExactlyInAnyOrder("de.po", "he.po");
    assertThat(desk.run("export ./locales --all -o -").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"report ./locales", "export ./locales --locale de-DE --format csv"})
  void standardOutputHoldsTheFileAlone(String command) throws IOException {
    desk.ok(command + " -o ./file");

    assertThat(desk.ok(command + " -o -")).isEqualTo(desk.read("file"));
  }

  @Test
  void anotherSpellingGetsTheFoldersLocaleOrNamesTheChoice() {
    String export = "export ./locales --format xliff -o - --locale ";

    assertThat(desk.ok(export + "DE")).contains("target-language=\"de\"", "Hallo");
    assertThat(desk.ok(export + "iw")).contains("target-language=\"he\"", "Shalom");
    assertThat(desk.run(export + "de_de").err()).contains("de-DE as a new locale", "--locale de.");
  }

  @Test
  void aFolderIsCheckedOnTopOfItsBase() throws IOException {
    desk.write("brand/de.yml", "de:\n  hi: Servus\n");

    assertThat(desk.ok("export ./brand --base ./locales --locale de --format csv -o -"))
        .contains("Hello", "Servus");
    desk.ok("check ./brand --base ./locales --format sarif");
    desk.write("de.csv", "key,translation (de)\nhi,Moin\n");
    assertThat(desk.run("import ./brand ./de.csv --base ./locales").err())
        .contains("takes no --base");
    assertThat(desk.run("report ./brand --base ./locales -o ./locales/a.json").err())
        .contains("locale file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// note\n{\"hi\": \"a\"}",
        "{/* note */ \"hi\": \"a\"}",
        "{\"hi\": 1 // note\n}",
        "{\"hi\": \"a\\\\\", // note\n\"b\": \"c\"}"
      })
  void aCommentInJsonIsNamed(String json) throws IOException {
    desk.write("locales/fr.json", json);

    assertThat(desk.run("check ./locales").out()).contains("fr.json:1:", "This is a comment");
  }

  @Test
  void slashesInAJsonTextAreNoComment() throws IOException {
    desk.write("locales/fr.json", "{\"hi\": \"a \\\" // b /* c\"}");

    assertThat(desk.ok("check ./locales")).contains("0 errors");
  }

  private void link(String name, String target) throws IOException {
    Files.createSymbolicLink(desk.path(name), desk.path(target));
  }

  private void chmod(String name, String mode) throws IOException {
    Files.setPosixFilePermissions(desk.path(name), PosixFilePermissions.fromString(mode));
  }
}
