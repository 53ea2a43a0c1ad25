package dev.phrasebook.code.project.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.code.project.Declaration;
import dev.phrasebook.code.project.Roots;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToolCallTest {
  @TempDir Path root;

  @Test
  void layersAndConstantsOfOtherFilesAreReadAndCommentsAreNot() throws IOException {
    create("locales", "config/brand", "templates");
    Files.writeString(
        root.resolve("Other.java"), "class Other { static final String DIR = \"config\"; }");
    BuildModule module =
        module(
            """
            // @Translations(path = "gone")
            @Translations(templates = {})
            @Translations(path = {"locales", Other.DIR + "/brand"}, className = "Brand",
                defaultLocale = "de", lenient = true)
            """);

    assertThat(module.targets()).map(ChosenFolder::name).containsExactly("Messages", "Brand");
    assertThat(check(module, 0)).isEqualTo("locales --other-catalog=config/brand");
    assertThat(check(module, 1))
        .isEqualTo(
            "config/brand --default-locale=de --base=locales --templates=templates --lenient");
    ChosenFolder brand = module.targets().get(1);
    assertThat(module.targets(brand.folder())).containsExactly(brand);
    assertThat(brand.choices(ToolCommand.RENAME)).containsExactly(brand.folder());
    assertThat(brand.choices(ToolCommand.IMPORT)).hasSize(2);
  }

  @Test
  void whatCannotBeToldOrFoundAsksForTheOption() throws IOException {
    create("locales");

    assertThatThrownBy(() -> check(module("@Translations(path = Gone.DIR)"), 0))
        .hasMessageContainingAll("Cannot tell the path", "App.java", "Give --folder");
    assertThatThrownBy(() -> check(module("@Translations(defaultLocale = Gone.TAG)"), 0))
        .hasMessageContaining("Give --default-locale");
    assertThatThrownBy(() -> check(module("@Translations(templates = \"gone\")"), 0))
        .hasMessageContainingAll("Cannot find [gone]", "Give --templates");
  }

  private void create(String... folders) throws IOException {
    for (String folder : folders) {
      Files.createDirectories(root.resolve(folder));
    }
  }

  private BuildModule module(String annotations) throws IOException {
    Files.writeString(
        root.resolve("App.java"),
        "import dev.phrasebook.Translations;\n" + annotations + " class App {}");
    return new BuildModule(
        Declaration.in(List.of(root)), new Roots(List.of(root)), List.of(), "--"::concat);
  }

  private String check(BuildModule module, int target) throws IOException {
    List<String> words =
        new ToolCall(ToolCommand.CHECK, List.of())
            .argumentsFor(module, module.targets().get(target), root, false);
    return String.join(" ", words)
        .replace(root + File.separator, "")
        .replace(File.separatorChar, '/');
  }
}
