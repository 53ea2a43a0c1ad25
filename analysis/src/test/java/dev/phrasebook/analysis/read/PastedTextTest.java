package dev.phrasebook.analysis.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PastedTextTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @Test
  void aNoBreakSpaceAfterAKeyIsNamed() {
    folder.file("en.yml", "en:\n  hi:\u00a0Hello\n  bye: Bye\n");

    assertThat(folder.complaints())
        .singleElement()
        .asString()
        .contains("[syntax]", "no-break space");
  }

  @Test
  void aMarkdownFenceIsNamed() {
    folder.file("en.yml", "```yaml\nen:\n  hi: Hello\n```\n");

    assertThat(folder.complaints())
        .singleElement()
        .asString()
        .contains("en.yml:1:1", "Markdown fence");
  }
}
