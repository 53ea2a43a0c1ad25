package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.write.YamlWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** Imported texts with line breaks are written as literal blocks. */
class ImportBlocksTest {
  private static final List<String> TEXTS =
      List.of(
          "Eins\nZwei",
          "Eins\n",
          "Eins\n\nZwei\n\n\n",
          "  Eins\nZwei\n",
          "\n\tEins\tZwei",
          "Eins  \n \nZwei ",
          "Eins\n  \n",
          "# Eins\n---\n- a: \"b\" \\n");

  private UserFolder user;

  @BeforeEach
  void aFolder(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root)
            .write("locales/en.yml", "en: {a: First, b: Second, c: Third, days: [Mon, Tue]}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "de:\n  b: B",
        "de:\n  b: B\n\n\n      # Deep\n",
        "de:\n  a: alt",
        "de:\r\n  a: 'alt'  # Why\r\n\r\n  b: B\r\n",
        "de:\n  a: alt  \n         \n       # Deep\n  b: B\n",
        "de:\n    a: &x >+ # Why\n        alt \n\n    b: B\n",
        "a:\n  \"alt\"\nb: B\n"
      })
  void everyTextReadsBackFromABlockInEveryPlace(String german) throws IOException {
    for (String text : TEXTS) {
      user.write("locales/de.yml", german);
      importText("a", text);
      String written = user.read("locales/de.yml");
      assertThat(written).containsPattern("a:\\s+(&x )?[|>]");
      assertThat(read("a")).as(written).isEqualTo(text);
      for (String comment : List.of("# Why", "# Deep")) {
        assertThat(written.contains(comment)).as(written).isEqualTo(german.contains(comment));
      }

      importText("c", "Drei\n");
      assertThat(read("a")).isEqualTo(text);
      importText("a", "Neu\nund anders");
      assertThat(read("a")).isEqualTo("Neu\nund anders");
    }
  }

  @Test
  void aCommentMovesToTheHeaderAndTheFileKeepsItsLineBreaks() throws IOException {
    user.write("locales/de.yml", "de:\r\n  a: alt # Why\r\n\r\n  b: \"B\\nB\"\r\n");

    importText("a", "Eins\nZwei");

    assertThat(user.read("locales/de.yml"))
        .isEqualTo("de:\r\n  a: |- # Why\r\n    Eins\r\n    Zwei\r\n\r\n  b: \"B\\nB\"\r\n");
  }

  @Test
  void anItemBecomesABlockAndTheOthersStay() throws IOException {
    user.write("locales/de.yml", "de:\n  days:\n  - Mo\n  - \"D\\ni\"\n");

    user.write("de.yml", "days: [\" M\\no\", \"D\\ni\"]")
        .ok("import ./locales ./de.yml --overwrite");

    assertThat(user.read("locales/de.yml"))
        .isEqualTo("de:\n  days:\n  - |2-\n     M\n    o\n  - \"D\\ni\"\n");
  }

  @Test
  void whatNoBlockCanHoldIsQuoted() throws IOException {
    user.write("locales/de.yml", "de:\n  a: | # Why\n    alt\n");
    importText("a", "Eins\r\nZwei");
    assertThat(user.read("locales/de.yml")).isEqualTo("de:\n  a: \"Eins\\r\\nZwei\" # Why\n");

    user.write("locales/de.yml", "de: {a: alt}");
    importText("a", "Eins\nZwei");
    assertThat(user.read("locales/de.yml")).isEqualTo("de: {a: \"Eins\\nZwei\"}");
  }

  private void importText(String key, String text) throws IOException {
    user.write("de.yml", key + ": " + YamlWriter.doubleQuoted(text))
        .ok("import ./locales ./de.yml --overwrite");
  }

  private Object read(String key) throws IOException {
    Map<?, ?> file = new Yaml().load(user.read("locales/de.yml"));
    return (file.get("de") instanceof Map<?, ?> texts ? texts : file).get(key);
  }
}
