package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private UserFolder user;

  @BeforeEach
  void aFolderWithOneFault(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root)
            .write(
                "locales/en.yml", "en:\n  hi: Hi %{name}\n  bye: Bye\n  admin:\n    title: Admin\n")
            .write("locales/de.yml", "de:\n  hi: Hallo %{nmae}\n  bye: Tschüss\n");
  }

  @Test
  void checkGivesTheDiagnosticsOfTheBuild() {
    UserFolder.Result result = user.run("check ./locales");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .startsWith(
            """
            error: locales/de.yml:2:13: [unknown-placeholder] de.hi uses %{nmae}, which en does not supply. Did you mean %{name}?
              hi: Hallo %{nmae}
                        ^
            """)
        .endsWith("1 error, 0 warnings, 1 note\n");
  }

  @Test
  void theLevelThatFailsCanBeChosen() {
    assertThat(user.run("check ./locales --lenient").status()).isEqualTo(1);
    assertThat(user.run("check ./locales --lenient --fail-on error").status()).isZero();
  }

  @Test
  void checkSpeaksJson() {
    JsonObject finding =
        json("check ./locales --format json").getAsJsonArray("findings").get(0).getAsJsonObject();

    assertThat(
            Stream.of("check", "level", "key", "file", "line", "column")
                .map(name -> finding.get(name).getAsString()))
        .containsExactly("unknown-placeholder", "error", "de.hi", "locales/de.yml", "2", "13");
  }

  @Test
  void checkSpeaksSarif() {
    JsonObject log = json("check ./locales --format sarif");

    assertThat(log.get("version").getAsString()).isEqualTo("2.1.0");
    assertThat(
            log.getAsJsonArray("runs")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("results")
                .get(0)
                .toString())
        .contains(
            "\"ruleId\":\"unknown-placeholder\"",
            "\"level\":\"error\"",
            "de.yml\"},\"region\":{\"startLine\":2,\"startColumn\":13}");
  }

  @Test
  void missingCountsBrokenEntriesAndHonoursIgnore() throws IOException {
    assertThat(user.run("missing ./locales --locale de"))
        .isEqualTo(
            new UserFolder.Result(
                1, "de: 33% translated, 2 of 3 keys missing\n  de.hi\n  de.admin.title\n", ""));

    user.write("locales/locale.yml", "ignore:\n  missing-key: [admin, de.hi]\n");
    assertThat(user.ok("missing ./locales --locale de"))
        .isEqualTo("de: 100% translated, 0 of 1 key missing\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frob",
        "check",
        "check ./nowhere",
        "check ./locales --format xml",
        "export ./locales --output ./a.csv",
        "export ./locales --locale ../x --output ./a.csv",
        "export ./locales --locale de --output ./a.doc",
        "import ./locales ./nothing.po",
        "convert ./nowhere --output ./out"
      })
  void wrongUsageExitsWithTwo(String line) {
    UserFolder.Result result = user.run(line);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).isNotBlank().doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "missing", "report", "export", "import", "confirm", "convert"})
  void helpHasExamples(String command) {
    assertThat(user.ok(command + " --help")).contains("Examples:\n  phrasebook " + command);
  }

  @Test
  void anUnreadableFileStopsAnExportWithItsCause() throws IOException {
    UserFolder.Result result =
        user.write("locales/de.yml", "de:\n\thi: x\n")
            .run("export ./locales --locale de --output ./de.csv");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("de.yml:2:1: [syntax]");
    assertThat(user.path("de.csv")).doesNotExist();
  }

  private JsonObject json(String line) {
    return JsonParser.parseString(user.run(line).out()).getAsJsonObject();
  }
}
