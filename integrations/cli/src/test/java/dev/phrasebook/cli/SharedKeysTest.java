package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.analysis.write.YamlWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tool keeps both sides of a key that is a message and a namespace. */
class SharedKeysTest {
  private UserFolder user;

  @BeforeEach
  void anOriginal(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root).write("locales/en.yml", "en:\n  error: E\n  error.gone: G\n  ok: K\n");
  }

  @Test
  void aNewFileGetsFlatKeys() throws IOException {
    user.deliver("de", "error", "F", "error.gone", "W");

    assertThat(user.read("locales/de.yml")).isEqualTo("de:\n  error: F\n  error.gone: W\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          de:/  error: F/                    | error.gone | de:/  error: F/  error.gone: X/
          de:/  error.gone: W/               | error      | de:/  error.gone: W/  error: X/
          de:/  error:/    # Why/    gone: W/ | error      | de:/  error: X/  # Why/  error.gone: W/
          de: {error: {gone: W}}             | error      | de: {error: X, error.gone: W}
          """)
  void anImportAddsTheOtherSide(String before, String key, String after) throws IOException {
    user.write("locales/de.yml", before.replace('/', '\n')).deliver("de", key, "X");

    assertThat(user.read("locales/de.yml")).isEqualTo(after.replace('/', '\n'));
  }

  @Test
  void aRenameMovesBothOrOneKeyBeside() throws IOException {
    user.ok("rename ./locales error page.fault");
    user.ok("rename ./locales page.fault.gone page.fault.lost");
    user.ok("rename ./locales ok page.fault.ok");

    assertThat(user.read("locales/en.yml"))
        .isEqualTo("en:\n  page:\n    fault: E\n    fault.lost: G\n    fault.ok: K\n");
  }

  @Test
  void pruningRemovesOnlyTheExtraSide() throws IOException {
    user.write("locales/de.yml", "de:\n  error: F\n  error.old: O\n  ok: K\n  ok.old: O\n");
    user.ok("prune ./locales");

    assertThat(user.read("locales/de.yml")).isEqualTo("de:\n  error: F\n  ok: K\n");
  }

  @Test
  void theMessagesNameMayBeTaken() throws IOException {
    user.write("locales/more.en.yml", "en: {error_text: T}");

    assertThat(user.run("check ./locales").toString())
        .contains("[name-collision] en.error and en.error_text would both be the method errorText");
  }

  @Test
  void theWriterPutsFlatKeysBesideAMessage() {
    Value.Group document = new Value.Group();
    document.putMessage("en.cart.title", new Value.StringScalar("T"), List.of("Short"));
    document.putMessage("en.cart", new Value.StringScalar("C"), List.of());

    assertThat(YamlWriter.document(document))
        .isEqualTo("en:\n  # Short\n  cart.title: T\n  cart: C\n");
  }
}
