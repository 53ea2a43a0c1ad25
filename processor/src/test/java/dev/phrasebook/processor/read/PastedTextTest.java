package dev.phrasebook.processor.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PastedTextTest {
  @RegisterExtension final Project project = new Project();

  @Test
  void aNoBreakSpaceAfterAKeyIsNamed() {
    project.file("en.yml", "en:\n  hi:\u00a0Hello\n  bye: Bye\n");

    assertThat(project.complaints())
        .singleElement()
        .asString()
        .contains("[syntax]", "no-break space");
  }

  @Test
  void aMarkdownFenceIsNamed() {
    project.file("en.yml", "```yaml\nen:\n  hi: Hello\n```\n");

    assertThat(project.complaints())
        .singleElement()
        .asString()
        .contains("en.yml:1:1", "Markdown fence");
  }
}
