package dev.phrasebook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The tool's goals, in a build of several modules that was never compiled. */
class GoalsIT extends MavenRuns {
  @Test
  void textsGoOutAndComeBackAndFindingsFailTheBuild() throws Exception {
    pom(
        "",
        """
        <packaging>pom</packaging>
        <modules><module>core</module><module>web</module></modules>
        <build><plugins><plugin>
          <groupId>dev.phrasebook</groupId><artifactId>phrasebook-maven-plugin</artifactId>
          <version>%s</version>
        </plugin></plugins></build>
        """
            .formatted(System.getProperty("phrasebook.version")));
    String parent =
        "<parent><groupId>a</groupId><artifactId>app</artifactId><version>1</version></parent>";
    pom("core", parent);
    pom("web", parent);
    write(
        "web/src/main/java/App.java",
        "@dev.phrasebook.Translations(path = \"my texts\", defaultLocale = \"de\") class App {}");
    write("web/src/main/resources/my texts/de.yml", "de:\n  hi: Hallo %{name}\n");
    String french = "web/src/main/resources/my texts/fr.yml";
    write(french, "fr:\n  hi: Salut %{name}\n");

    assertThat(
            maven(
                "phrasebook:check", "phrasebook:missing", "phrasebook:report", "phrasebook:export"))
        .contains("BUILD SUCCESS", "this module has no locale files", "0 errors", "fr: 100%");
    assertThat(project.resolve("web/target/translations/report.html")).content().contains("Salut");

    String export = "web/target/translations/fr.xliff";
    edit(export, "Salut", "Bonjour");
    write("core/config/locales/en.yml", "en: {a: A}");
    assertThat(maven("phrasebook:import", "-Dphrasebook.file=" + export))
        .contains("BUILD FAILURE", "takes one locale folder");

    write("web/src/main/resources/my texts/it.yml", "it:\n  hi: Ciao %{nome}\n");
    assertThat(
            maven(
                "phrasebook:import",
                "phrasebook:check",
                "-Dphrasebook.folder=src/main/resources/my texts",
                "-Dphrasebook.file=" + export))
        .contains("Changed 1 key of fr", "[unknown-placeholder]", "BUILD FAILURE");
    assertThat(project.resolve(french)).content().contains("Bonjour %{name}");

    write("download/fr-FR/de.json", "{\"hi\": \"Coucou %{name}\"}");
    assertThat(
            maven(
                "phrasebook:import",
                "-Dphrasebook.folder=src/main/resources/my texts",
                "-Dphrasebook.file=download"))
        .contains("Changed 1 key of fr", "BUILD SUCCESS");
  }

  @Test
  void optionsReachTheTool() throws Exception {
    pom("", "");
    write("old texts/app.properties", "hi=Hallo");
    String plugin =
        "dev.phrasebook:phrasebook-maven-plugin:" + System.getProperty("phrasebook.version");

    assertThat(
            maven(
                plugin + ":convert",
                "-Dphrasebook.default-locale=de",
                "-Dphrasebook.args='old texts'"))
        .contains("BUILD SUCCESS");
    assertThat(project.resolve("src/main/resources/locales/de.yml")).content().contains("Hallo");
  }

  @Test
  void renameChangesTheSourcesUnlessToldNotTo() throws Exception {
    pom("", "");
    write("src/main/resources/locales/en.yml", "en: {a: A, b: B}");
    write("src/main/java/App.java", "class App { Object a = Messages.a(), b = Messages.b(); }");
    String goal =
        "dev.phrasebook:phrasebook-maven-plugin:"
            + System.getProperty("phrasebook.version")
            + ":rename";

    assertThat(maven(goal, "-Dphrasebook.args=a c")).contains("BUILD SUCCESS");
    assertThat(maven(goal, "-Dphrasebook.args=b d", "-Dphrasebook.sources=false"))
        .contains("BUILD SUCCESS");
    assertThat(project.resolve("src/main/java/App.java"))
        .content()
        .contains("Messages.c(), b = Messages.b()");
  }

  @Test
  void renameCoversTheLayersInABuildWhoseDependenciesDoNotResolve() throws Exception {
    pom(
        "",
        "<dependencies><dependency><groupId>a</groupId><artifactId>absent</artifactId><version>1</version></dependency></dependencies>");
    write("locales/en.yml", "en: {a: A}");
    write("brand/en.yml", "en: {a: Ours}");
    write(
        "src/main/java/App.java",
        "@dev.phrasebook.Translations(path = {\"locales\", \"brand\"}) class App { Object a = Messages.a(); }");
    String goal =
        "dev.phrasebook:phrasebook-maven-plugin:"
            + System.getProperty("phrasebook.version")
            + ":rename";

    assertThat(maven("--offline", goal, "-Dphrasebook.args=a c")).contains("BUILD SUCCESS");
    assertThat(project.resolve("locales/en.yml")).content().contains("c: A");
    assertThat(project.resolve("brand/en.yml")).content().contains("c: Ours");
    assertThat(project.resolve("src/main/java/App.java")).content().contains("Messages.c()");
  }

  private void pom(String module, String body) throws IOException {
    write(
        module.isEmpty() ? "pom.xml" : module + "/pom.xml",
        """
        <project><modelVersion>4.0.0</modelVersion>
          <groupId>a</groupId><artifactId>%s</artifactId><version>1</version>
          %s
        </project>
        """
            .formatted(module.isEmpty() ? "app" : module, body));
  }
}
