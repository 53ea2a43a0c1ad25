package dev.phrasebook.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.commonmark.node.FencedCodeBlock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs what the page on markup and direction shows. */
class MarkupPageTest {
  @Test
  void theTerminalRecipeStylesEachRun(@TempDir Path folder) throws Exception {
    Project project = new Project(folder);
    project.save("src/main/resources/locales/en.yml", firstBlock("yaml"));

    assertThat(project.runStatements(firstBlock("java")).replace("\033", "^"))
        .isEqualTo("Read ^[0m^[4mthe ^[0m^[4m^[1mrules^[0m, <Tom>^[0m");
  }

  @Test
  void springsMessageSourceIsolatesTextButNotNumbers(@TempDir Path folder) throws Exception {
    Project project = new Project(folder);
    project.save("src/main/resources/locales/locale.yml", "{default: he, isolate: true}");
    project.save("src/main/resources/locales/he.yml", "he: {score: '%{name} %{points}'}");

    String printed =
        project.runStatements(
            """
            System.out.print(dev.phrasebook.spring.PhrasebookMessageSource.of(Messages.translator())
                .getMessage("score", new Object[] {"Ada", 12}, Locale.forLanguageTag("he")));
            """);

    assertThat(printed.replace((char) 0x2068, '[').replace((char) 0x2069, ']'))
        .isEqualTo("[Ada] 12");
  }

  private static String firstBlock(String language) throws IOException {
    return Page.read(Page.REPOSITORY.resolve("docs/reference/markup.md")).nodes().stream()
        .filter(FencedCodeBlock.class::isInstance)
        .map(FencedCodeBlock.class::cast)
        .filter(block -> block.getInfo().equals(language))
        .findFirst()
        .orElseThrow()
        .getLiteral();
  }
}
