package dev.phrasebook.analysis.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DeclarationsTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @Test
  void aHashInsideABlockTextIsNoComment() {
    folder.file(
        "en.yml",
        """
        en:
          help: |
            # @args nonsense here
          next: "%{a}"
        """);

    assertThat(folder.complaints()).isEmpty();
  }
}
