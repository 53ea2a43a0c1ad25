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

  private UserFolder user;

  @BeforeEach
  void writeLocales(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root)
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
    user.write("other/de.yml", GERMAN);
    Files.createLink(user.path("hard.csv"), user.path("locales/de.yml"));
    Files.createDirectory(user.path("shared"));
    link("soft.csv", "locales/de.yml");
    link("dangling.csv", "locales/fr.yml");
    link("alias", "locales");
    link("locales/shared", "shared");
    if (output.equals("awaited.csv")) {
      link("locales/it.yml", output);
    } else {
      assertThat(user.run("export ./locales --locale de --format csv -o ./" + output).err())
          .contains("locale file");
    }

    UserFolder.Result report = user.run("report ./locales -o ./" + output);

    assertThat(report.status()).isEqualTo(1);
    assertThat(report.err())
        .contains(output.equals("awaited.csv") ? "cannot be read" : "locale file");
    assertThat(user.path("awaited.csv")).doesNotExist();
    assertThat(user.read("locales/de.yml")).isEqualTo(GERMAN);
    assertThat(user.path("locales/fr.yml")).doesNotExist();
  }

  @Test
  void oneReadOnlyFileStopsAllWriting() throws IOException {
    user.write("out/he.xliff", "kept");
    chmod("out/he.xliff", "r--r--r--");

    assertThat(user.run("export ./locales --all -o ./out").err())
        .contains("out/he.xliff is read-only");
    assertThat(user.path("out").toFile().list()).containsExactly("he.xliff");
    assertThat(user.read("out/he.xliff")).isEqualTo("kept");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"import ./locales ./de.csv", "rename ./locales hi hello", "prune ./locales"})
  void aDryRunNamesAReadOnlyFile(String command) throws IOException {
    user.write("locales/de.yml", GERMAN + "  old: Alt\n")
        .write("de.csv", "key,translation (de)\nhi,Servus\n");
    chmod("locales/de.yml", "r--r--r--");

    UserFolder.Result result = user.run(command + " --dry-run");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("locales/de.yml is read-only");
  }

  @Test
  void aReadOnlyFolderIsNamed() throws IOException {
    Files.createDirectory(user.path("out"));
    chmod("out", "r-xr-xr-x");

    assertThat(user.run("report ./locales -o ./out/new/a.html").err())
        .containsPattern("The folder .*out is read-only");
  }

  @Test
  void ownerGroupAndModeStay() throws IOException {
    Path file = user.write("de.csv", "old").path("de.csv");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "Only root can give a file away.");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 4321);
    chmod("de.csv", "rw-r-----");
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");

    user.ok("export ./locales --locale de -o ./de.csv");

    assertThat(user.read("de.csv")).contains("Hallo");
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
  }

  @Test
  void allGivesAFileForEachTranslationUnlessTheRunIsDry() {
    assertThat(user.ok("export ./locales --all --format po -o ./out --dry-run"))
        .isEqualTo("Would write 1 text to out/de.po\nWould write 1 text to out/he.po\n");
    assertThat(user.path("out")).doesNotExist();

    user.ok("export ./locales --all --format po -o ./out");
    assertThat(user.path("out").toFile().list()).containsExactlyInAnyOrder("de.po", "he.po");
    assertThat(user.run("export ./locales --all -o -").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"report ./locales", "export ./locales --locale de-DE --format csv"})
  void standardOutputHoldsTheFileAlone(String command) throws IOException {
    user.ok(command + " -o ./file");

    assertThat(user.ok(command + " -o -")).isEqualTo(user.read("file"));
  }

  @Test
  void anotherSpellingGetsTheFoldersLocaleOrNamesTheChoice() {
    String export = "export ./locales --format xliff -o - --locale ";

    assertThat(user.ok(export + "DE")).contains("target-language=\"de\"", "Hallo");
    assertThat(user.ok(export + "iw")).contains("target-language=\"he\"", "Shalom");
    assertThat(user.run(export + "de_de").err()).contains("de-DE as a new locale", "--locale de.");
  }

  @Test
  void aFolderIsCheckedOnTopOfItsBase() throws IOException {
    user.write("brand/de.yml", "de:\n  hi: Servus\n");

    assertThat(user.ok("export ./brand --base ./locales --locale de --format csv -o -"))
        .contains("Hello", "Servus");
    user.ok("check ./brand --base ./locales --format sarif");
    user.write("de.csv", "key,translation (de)\nhi,Moin\n");
    assertThat(user.run("import ./brand ./de.csv --base ./locales").err())
        .contains("takes no --base");
    assertThat(user.run("report ./brand --base ./locales -o ./locales/a.json").err())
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
    user.write("locales/fr.json", json);

    assertThat(user.run("check ./locales").out()).contains("fr.json:1:", "This is a comment");
  }

  @Test
  void slashesInAJsonTextAreNoComment() throws IOException {
    user.write("locales/fr.json", "{\"hi\": \"a \\\" // b /* c\"}");

    assertThat(user.ok("check ./locales")).contains("0 errors");
  }

  private void link(String name, String target) throws IOException {
    Files.createSymbolicLink(user.path(name), user.path(target));
  }

  private void chmod(String name, String mode) throws IOException {
    Files.setPosixFilePermissions(user.path(name), PosixFilePermissions.fromString(mode));
  }
}
