package dev.phrasebook.code.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectTest {
  @TempDir Path root;

  @Test
  void aConstantOfAnotherFileIsAPathAndALibraryIsKnownBeforeItIsBuilt() throws IOException {
    write("lib/src/main/java/module-info.java", "module lib { requires dev.phrasebook; }");
    write(
        "lib/src/main/java/lib/Names.java",
        "package lib; class Names { static final String B = \"bra\"; }");
    write(
        "lib/src/main/java/lib/Lib.java",
        """
        package lib;
        import dev.phrasebook.*;
        @Translations(path = {"locales", Names.B + "nd", "gone"}, defaultLocale = "de")
        class Lib extends Unknown {}
        """);
    write(
        "app/src/main/java/app/package-info.java",
        """
        @Translations(className = "Own", templates = {}, lenient = true)
        @Translations(path = "billing", extending = Messages.class)
        package app;
        import dev.phrasebook.Translations;
        import lib.*;
        """);
    Path locales = folder("lib/src/main/resources/locales");
    Path brand = folder("lib/brand");
    Path billing = folder("app/src/main/resources/billing");
    Path own = folder("app/src/main/resources/locales");
    Path templates = folder("lib/src/main/resources/templates");

    Project project = Project.read(List.of(root), List.of(), Map.of(), List.of());

    CatalogFolders library = project.holding(brand).orElseThrow();
    assertThat(library.className()).isEqualTo("lib.Messages");
    assertThat(library.folders()).containsExactly(locales, brand);
    assertThat(library.templates()).containsExactly(templates);
    assertThat(library.unfound()).containsExactly("gone");
    assertThat(library.defaultLocale()).isEqualTo("de");
    assertThat(project.extending("lib.Messages"))
        .flatMap(CatalogFolders::folders)
        .containsExactly(billing);
    assertThat(project.holding(own).orElseThrow().className()).isEqualTo("app.Own");
  }

  @Test
  void aRootIsGivenOrToldByAFolderInUse() throws IOException {
    write("src/A.java", "@dev.phrasebook.Translations(path = {\"locales\", \"brand\"}) class A {}");
    List<Path> layers = List.of(folder("texts/locales"), folder("texts/brand"));
    List<Path> sources = List.of(root.resolve("src"));

    assertThat(
            Project.read(sources, List.of(), Map.of(root, root.resolve("texts")), List.of())
                .catalogs())
        .flatMap(CatalogFolders::folders)
        .isEqualTo(layers);
    assertThat(Project.read(sources, List.of(), Map.of(), layers.subList(1, 2)).catalogs())
        .flatMap(CatalogFolders::folders)
        .isEqualTo(layers);
  }

  private Path folder(String name) throws IOException {
    return Files.createDirectories(root.resolve(name));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }
}
