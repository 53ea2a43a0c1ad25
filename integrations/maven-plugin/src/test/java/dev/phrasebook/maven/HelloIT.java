package dev.phrasebook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.I18n;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Real Maven runs on a copy of the example, outside the checkout, against installed artifacts. */
class HelloIT extends MavenRuns {
  private static final Path EXAMPLE = Path.of("../../examples/hello");

  @BeforeEach
  void copyExample() throws IOException {
    write("pom.xml", Files.readString(EXAMPLE.resolve("pom.xml")));
    try (Stream<Path> files = Files.walk(EXAMPLE.resolve("src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(EXAMPLE.relativize(file).toString(), Files.readString(file));
      }
    }
  }

  @Test
  void editsAdditionsAndDeletionsTakeEffectWithoutClean() throws Exception {
    assertThat(maven("compile")).contains("BUILD SUCCESS");
    assertThat(maven("compile")).contains("Nothing to compile");
    assertThat(run())
        .contains(
            "Hi Carla! Feeling taciturn?",
            "21 письмо",
            "Please pay €1,234.50 by April 9, 2031.",
            "Your 22nd visit",
            "Ihr 22. Besuch");

    Path kept = project.resolve("target/phrasebook-cache/classes/com.example.hello.Messages");
    FileTime written = Files.getLastModifiedTime(kept);
    edit("src/main/java/com/example/hello/Hello.java", "taciturn", "chatty");
    assertThat(maven("compile")).contains("BUILD SUCCESS");
    assertThat(run()).contains("Hi Carla! Feeling chatty?");
    assertThat(Files.getLastModifiedTime(kept)).as("used, and not made again").isEqualTo(written);

    edit("src/main/resources/locales/en.yml", "Hi %{name}", "Hello %{name}");
    assertThat(maven("compile")).contains("BUILD SUCCESS");
    assertThat(run()).contains("Hello Carla!");

    write("src/main/resources/locales/regions/de-AT.yml", "de-AT: {farewell: Servus}");
    assertThat(maven("compile")).contains("BUILD SUCCESS");
    assertThat(run()).contains("Servus");

    Files.delete(project.resolve("src/main/resources/locales/ru.yml"));
    assertThat(maven("compile")).contains("BUILD SUCCESS");
    assertThat(run()).doesNotContain("письмо");
    assertThat(project.resolve("target/classes/com/example/hello/Messages.ru.phrasebook"))
        .doesNotExist();
    assertThat(maven("compile")).contains("Nothing to compile");

    edit("src/main/resources/locales/en.yml", "See you soon", "See you %{day}");
    assertThat(maven("compile")).contains("BUILD FAILURE", "Hello.java", "method farewell");
  }

  @Test
  void confirmationsShowARewordedSourceAndStayOutOfTheClasses() throws Exception {
    assertThat(maven("phrasebook:confirm")).contains("BUILD SUCCESS");
    edit("src/main/resources/locales/en.yml", "See you soon", "Go away");
    assertThat(maven("compile")).contains("BUILD SUCCESS", "[outdated-translation]", "de.farewell");
    assertThat(project.resolve("target/classes/locales/en.yml")).exists();
    assertThat(project.resolve("target/classes/locales/.confirmed")).doesNotExist();

    assertThat(maven("phrasebook:confirm", "compile", "-Dphrasebook.args=farewell"))
        .contains("BUILD SUCCESS", "will be compiled again")
        .doesNotContain("[outdated-translation]");
  }

  @Test
  void theGoalTranslateFindsTheFolderAndTakesTheToolsOptions() throws Exception {
    assertThat(maven("phrasebook:translate", "-Dphrasebook.locale=fr", "-Dphrasebook.dryRun"))
        .contains("BUILD SUCCESS", "fr: ", "Would send ");
  }

  @Test
  void aBrokenTranslationFailsEveryBuildUntilItIsMended() throws Exception {
    assertThat(maven("compile")).contains("BUILD SUCCESS");

    edit("src/main/resources/locales/de.yml", "%{name}", "%{nmae}");
    String diagnostic =
        "src/main/resources/locales/de.yml:2:20: [unknown-placeholder] de.greeting uses %{nmae}, which en does not supply. Did you mean %{name}?";
    assertThat(maven("compile").replace(File.separatorChar, '/'))
        .contains("BUILD FAILURE", diagnostic)
        .doesNotContain("cannot find symbol");
    assertThat(maven("compile")).contains("BUILD FAILURE");

    edit("src/main/resources/locales/de.yml", "%{nmae}", "%{name}");
    assertThat(maven("compile")).contains("BUILD SUCCESS");
    assertThat(run()).contains("Hallo Carla!");
  }

  @Test
  void testSourcesHaveTheirOwnFolder() throws Exception {
    write(
        "src/test/java/fixtures/Texts.java",
        """
        package fixtures;
        class Texts {
          @dev.phrasebook.Translations static class Nested {}
          String sample = Messages.sample();
        }
        """);
    write("src/test/resources/locales/en.yml", "en: {sample: Sample}");
    assertThat(maven("test-compile")).contains("BUILD SUCCESS");

    edit("src/test/resources/locales/en.yml", "sample", "renamed");
    assertThat(maven("test-compile")).contains("BUILD FAILURE", "method sample()");
  }

  private String run() throws Exception {
    Path runtime = Path.of(I18n.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return execute(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        "target/classes" + File.pathSeparator + runtime,
        "com.example.hello.Hello");
  }
}
