package dev.phrasebook.adoption;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's pom in Eclipse's language server. Each test leaves its module without faults. */
class EclipseIT {
  private static final String ENGLISH = "en:\n  greeting: Hi %{name}\n";
  private static final String GERMAN = "de:\n  greeting: Hallo %{name}\n";
  private static final String TYPO =
      "[unknown-placeholder] de.greeting uses %{nmae}, which en does not supply. Did you mean %{name}?";
  private static final String PACKAGE = "@dev.phrasebook.Translations package app;\n";
  private static final String CLASS = "package app;\n@dev.phrasebook.Translations class Texts {}\n";

  @TempDir static Path root;
  @TempDir static Path data;
  private static Eclipse eclipse;

  @BeforeAll
  static void importModules() throws Exception {
    Path launcher = Programs.find("jdtls");
    MatchResult readme =
        Pattern.compile(
                "(?s)```xml\\R(<dependency>.*?</dependency>).*?(<plugin>.*?</plugin>)\\s*(<plugin>.*?)```")
            .matcher(Files.readString(Path.of("../../README.md")))
            .results()
            .findFirst()
            .orElseThrow();
    Project project = new Project(root);
    addModule(project, "readme", readme.group(1), readme.group(2) + readme.group(3));
    project.write("readme/src/main/java/app/package-info.java", PACKAGE);
    project.write("readme/src/main/resources/locales/locale.yml", "checks: {unknown-key: error}\n");
    addModule(project, "bare", readme.group(1), readme.group(3));
    project.write("bare/src/main/java/app/Texts.java", CLASS);
    // Fetches every plugin that m2e will look at, and leaves nothing built.
    project.build("-f", "readme", "deploy", "clean", "-Dmaven.install.skip", "-Dmaven.deploy.skip");

    eclipse = new Eclipse(launcher, data);
    eclipse.open(root, root.resolve("settings.xml"), Path.of("target/repository").toAbsolutePath());
    eclipse.await("the first build", () -> catalog("de").contains("Hallo"));
  }

  private static void addModule(Project project, String name, String dependency, String plugins)
      throws IOException {
    // The server's Maven and the one that fetches for it have different defaults.
    StringBuilder versions = new StringBuilder();
    for (String plugin :
        List.of(
            "clean:3.2.0",
            "resources:3.3.1",
            "surefire:3.2.5",
            "jar:3.4.1",
            "install:3.1.2",
            "deploy:3.1.2")) {
      versions.append(
          "<plugin><artifactId>maven-%s-plugin</artifactId><version>%s</version></plugin>"
              .formatted((Object[]) plugin.split(":", -1)));
    }
    project.write(
        name + "/pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>app</groupId><artifactId>%s</artifactId><version>1</version>
          <properties>
            <maven.compiler.release>17</maven.compiler.release>
            <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
          </properties>
          <dependencies>%s</dependencies>
          <build>
            <pluginManagement><plugins>%s</plugins></pluginManagement>
            <plugins>%s</plugins>
          </build>
        </project>
        """
            .formatted(name, dependency, versions, plugins));
    project.write(name + "/src/main/resources/locales/en.yml", ENGLISH);
    project.write(name + "/src/main/resources/locales/de.yml", GERMAN);
  }

  @AfterEach
  void nothingIsMarked() throws Exception {
    assertThat(eclipse.markers()).isEmpty();
    assertThat(eclipse.shown(root.resolve("readme/pom.xml"))).isEmpty();
  }

  @AfterAll
  static void stop() {
    if (eclipse != null) {
      eclipse.close();
    }
  }

  @Test
  void aFaultIsMarkedAtItsLineUntilItIsMended() throws Exception {
    eclipse.save(resource("locales/de.yml"), GERMAN.replace("name", "nmae"));
    eclipse.await("the fault", () -> onPackage().contains("de.yml:2:19: " + TYPO));
    assertThat(eclipse.markers()).containsExactly("de.yml:2: " + TYPO);

    eclipse.save(resource("locales/de.yml"), GERMAN.replace("Hallo", "Servus"));
    eclipse.await("the new text", () -> onPackage().isEmpty() && catalog("de").contains("Servus"));
  }

  @Test
  void aTemplateIsChecked() throws Exception {
    Path page = resource("templates/home.html");
    eclipse.save(page, "<html>\n<body>\n<p th:text=\"#{greting('A')}\"></p>\n");
    eclipse.await("the fault", () -> onPackage().contains("home.html:3:"));
    assertThat(eclipse.markers())
        .singleElement()
        .asString()
        .startsWith("home.html:3: [unknown-key]");

    eclipse.save(page, "<p th:text=\"#{greeting('A')}\"></p>\n");
    eclipse.await("the fault to go", () -> onPackage().isEmpty());
  }

  @Test
  void aNewKeyCompiles() throws Exception {
    Path caller = root.resolve("readme/src/main/java/app/Caller.java");
    eclipse.save(caller, "package app;\nclass Caller { String text = Messages.farewell(); }\n");
    eclipse.await("the error", () -> eclipse.shown(caller).contains("farewell() is undefined"));

    eclipse.save(resource("locales/en.yml"), ENGLISH + "  farewell: Bye\n");
    eclipse.await("the method", () -> eclipse.shown(caller).isEmpty());

    eclipse.delete(caller);
    eclipse.save(resource("locales/en.yml"), ENGLISH);
    eclipse.await("the key to go", () -> onPackage().isEmpty() && !catalog("en").contains("Bye"));
  }

  @Test
  void aLocaleComesAndGoes() throws Exception {
    eclipse.save(resource("locales/fr.yml"), "fr:\n  greeting: Salut %{name}\n");
    eclipse.await("French", () -> catalog("fr").contains("Salut"));

    eclipse.delete(resource("locales/fr.yml"));
    eclipse.await("French to go", () -> catalog("fr").isEmpty() && !catalog("de").isEmpty());
  }

  @Test
  void aMissingFolderIsReportedUntilItIsThere() throws Exception {
    Path annotated = root.resolve("readme/src/main/java/mail/package-info.java");
    eclipse.save(
        annotated, "@dev.phrasebook.Translations(path = \"mail\", templates = {}) package mail;\n");
    eclipse.await("the fault", () -> eclipse.shown(annotated).contains("\"mail\" was not found"));

    eclipse.save(resource("mail/en.yml"), "en:\n  subject: Welcome\n");
    eclipse.await("the fault to go", () -> eclipse.shown(annotated).isEmpty());
  }

  @Test
  void withoutThePluginAFaultShowsWhenTheAnnotatedClassIsSaved() throws Exception {
    Path german = root.resolve("bare/src/main/resources/locales/de.yml");
    Path annotated = root.resolve("bare/src/main/java/app/Texts.java");
    eclipse.save(german, GERMAN.replace("name", "nmae"));
    eclipse.save(annotated, CLASS + "\n");
    eclipse.await("the fault", () -> eclipse.shown(annotated).contains(TYPO));
    assertThat(eclipse.markers()).containsExactly("de.yml:2: " + TYPO);

    eclipse.save(german, GERMAN);
    eclipse.save(annotated, CLASS);
    eclipse.await("the fault to go", () -> eclipse.shown(annotated).isEmpty());
  }

  private static Path resource(String name) {
    return root.resolve("readme/src/main/resources").resolve(name);
  }

  private static String onPackage() {
    return eclipse.shown(root.resolve("readme/src/main/java/app/package-info.java"));
  }

  private static String catalog(String locale) throws IOException {
    try {
      Path file = root.resolve("readme/target/classes/app/Messages." + locale + ".phrasebook");
      return Files.readString(file, ISO_8859_1);
    } catch (NoSuchFileException absent) {
      return "";
    }
  }
}
