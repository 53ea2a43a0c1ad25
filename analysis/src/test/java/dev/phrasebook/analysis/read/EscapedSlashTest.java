package dev.phrasebook.analysis.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.analysis.LocaleFolder;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.scanner.ScannerImpl;

class EscapedSlashTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      "http:\\/\\/x"             | http://x
      "\\\\/"                    | \\/
      "\\\\\\/"                  | \\/
      "\\x5C/ \\x5C\\/"          | \\/ \\/
      "\\"a\\" \\/ \\"b\\\\"     | "a" / "b\\
      &name !!str "a\\/b"        | a/b
      'a\\/b "\\/"'              | a\\/b "\\/"
      \\/a "\\/"                 | \\/a "\\/"
      "a\\/b" # "c\\/d"          | a/b
      """)
  void onlyDoubleQuotesHaveTheEscape(String written, String text) {
    assertThat(folder.file("en.yml", "en:\n  a: " + written).texts())
        .containsExactly("en.a=" + text);
  }

  @Test
  void aBlockKeepsItsBackslashes() {
    folder.file("en.yml", "en:\n  a: |-\n    \"\\/\"\n  b: >-\n    \\/\n    \\\\/\n");

    assertThat(folder.texts()).containsExactly("en.a=\"\\/\"", "en.b=\\/ \\\\/");
  }

  @Test
  void keysHaveTheEscapeToo() {
    folder.file("en.yml", "en: {\"a\\/b\": x, 'c\\/d': y}").file("de.json", "{\"a\\/b\":\"\\/\"}");

    assertThat(folder.texts()).containsExactly("de.a/b=/", "en.a/b=x", "en.c\\/d=y");
  }

  @Test
  void whatFollowsAnEscapeKeepsItsPlace() {
    folder
        .file("en.yml", "en: {a: x, b: x}")
        .file("de.yml", "de: {a: \"\\/\\/\", b: \"\\/ %{x}\"}")
        .file("fr.yml", "fr: {a: \"\\/\\/\\q\"}");

    assertThat(folder.complaints())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("de.yml:1:24: [unknown-placeholder]"),
            second -> assertThat(second).startsWith("fr.yml:1:15: [syntax] In double quotes"));
  }

  @Test
  void theEscapeReadsAsItsHexadecimalTwinDoes() {
    List<String> pieces =
        List.of("\\/", "\\/", "\\\\", "/", "\\\"", "'", " ", "a", "\\x5C", "\n  ", "\\\n  ", ": #");
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<String> text = random.ints(8, 0, pieces.size()).mapToObj(pieces::get).toList();
      String twin = text.stream().map(p -> p.equals("\\/") ? "\\x2F" : p).collect(joining());
      String expected = new Yaml().load("\"x" + twin + "\"");

      assertThat(folder.file("en.yml", "a: \"x" + String.join("", text) + "\"").texts())
          .as("%s", text)
          .containsExactly("en.a=" + expected);
    }
  }

  @Test
  void theApplicationsSnakeYamlIsLeftAsItWas() {
    Map<Character, String> before = Map.copyOf(ScannerImpl.ESCAPE_REPLACEMENTS);

    assertThat(folder.file("en.yml", "a: \"\\/\"").texts()).containsExactly("en.a=/");

    assertThat(ScannerImpl.ESCAPE_REPLACEMENTS).isEqualTo(before).doesNotContainKey('/');
    assertThatThrownBy(() -> new Yaml().load("a: \"\\/\""))
        .hasMessageContaining("unknown escape character");
  }
}
