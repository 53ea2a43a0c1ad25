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
            new CatalogFolders("app.Messages", List.of(base), "", false, List.of()),
            new CatalogFolders("app.Brand", List.of(base, brand), "de", true, List.of()));
    assertThat(finder.find("config/brand", "fr"))
        .containsExactly(
            new CatalogFolders("app.Brand", List.of(base, brand), "fr", true, List.of()));
  }

  @Test
  void aConstantOfAnotherFileAsksForTheParameter() throws IOException {
    CatalogFinder finder = finder("@dev.phrasebook.Translations(path = Other.DIR) class App {}");

    assertThatThrownBy(() -> finder.find(null, null))
        .hasMessageContainingAll("App.java", "-Dphrasebook.folder");
  }

  @Test
  void templatesComeFromTheAnnotationOfTheirCatalogue() throws IOException {
    Files.createDirectories(root.resolve("src/main/resources/locales"));
    Path mail = Files.createDirectories(root.resolve("mail"));
    Path usual = Files.createDirectories(root.resolve("src/main/resources/templates"));
    Path letters = Files.createDirectories(root.resolve("letters"));
    CatalogFinder finder =
        finder(
            """
            import dev.phrasebook.Translations;
            @Translations
            @Translations(path = "mail", className = "Mail", templates = "letters")
            @Translations(className = "Bare", templates = {})
            @Translations(className = "Lost", templates = "gone")
            class App {}
            """);
    List<CatalogFolders> catalogs = finder.find(null, null);

    assertThat(finder.templates(catalogs.get(0))).containsExactly(usual);
    assertThat(finder.templates(catalogs.get(1))).containsExactly(letters);
    assertThat(finder.templates(catalogs.get(2))).isEmpty();
    assertThatThrownBy(() -> finder.templates(catalogs.get(3))).hasMessageContaining("gone");
    assertThat(finder.foldersBeside(catalogs.get(0))).containsExactly(mail);
    assertThat(finder.resources()).containsExactly(root.resolve("src/main/resources"));
    assertThat(finder.sources()).containsExactly(root.resolve("src"));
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
