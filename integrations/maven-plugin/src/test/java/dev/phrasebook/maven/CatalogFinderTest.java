package dev.phrasebook.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogFinderTest {
  @TempDir Path root;

  @Test
  void repeatedAnnotationsLayersAndConstantsAreReadAndCommentsAreNot() throws IOException {
    Path base = Files.createDirectories(root.resolve("src/main/resources/locales"));
    Path brand = Files.createDirectories(root.resolve("config/brand"));
    CatalogFinder finder =
        finder(
            """
            package app;
            import dev.phrasebook.Translations;
            // @Translations(path = "gone")
            @Translations
            @Translations(path = {"locales", App.DIR + "/brand"}, className = "Brand",
                defaultLocale = "de", lenient = true)
            class App { static final String DIR = "config"; }
            """);

    assertThat(finder.find(null, null))
        .containsExactly(
            new Catalog("app.Messages", List.of(base), "", false),
            new Catalog("app.Brand", List.of(base, brand), "de", true));
    assertThat(finder.find("config/brand", "fr"))
        .containsExactly(new Catalog("app.Brand", List.of(base, brand), "fr", true));
  }

  @Test
  void aConstantOfAnotherFileAsksForTheParameter() throws IOException {
    CatalogFinder finder = finder("@dev.phrasebook.Translations(path = Other.DIR) class App {}");

    assertThatThrownBy(() -> finder.find(null, null))
        .hasMessageContainingAll("App.java", "-Dphrasebook.folder");
  }

  private CatalogFinder finder(String source) throws IOException {
    Path sources = Files.createDirectories(root.resolve("src/main/java"));
    Files.writeString(sources.resolve("App.java"), source);
    MavenProject module = new MavenProject();
    module.setFile(root.resolve("pom.xml").toFile());
    module.addCompileSourceRoot(sources.toString());
    return new CatalogFinder(module);
  }
}
