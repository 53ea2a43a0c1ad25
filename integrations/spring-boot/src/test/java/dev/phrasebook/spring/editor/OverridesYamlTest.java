package dev.phrasebook.spring.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Wording;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class OverridesYamlTest {
  @Test
  void aKeyStaysFlatBesideAMessageThatComesAfterIt() {
    List<Wording> wordings =
        List.of(
            new Wording("de", "error.gone", Map.of("", "Weg")),
            new Wording("de", "error", Map.of("", "Fehler")));

    assertThat(OverridesYaml.of(wordings).lines().skip(2))
        .containsExactly("de:", "  error.gone: Weg", "  error: Fehler");
  }

  @Test
  void noOverridesGiveAnEmptyMapping() {
    assertThat(OverridesYaml.of(List.of()))
        .startsWith("# phrasebook edits, format 1\n")
        .endsWith("\n{}\n");
  }

  @Test
  void formsAreNestedAndAnEmptyTextIsMarkedAsMeant() {
    List<Wording> wordings =
        List.of(
            new Wording("no", "", Map.of("", "Rot")),
            new Wording("no", "a.b", Map.of("female.one", "En", "male", "")),
            new Wording("no", "a.b.c", Map.of("0", "", "1", "To")));

    assertThat(OverridesYaml.of(wordings))
        .endsWith(
            """
            "no":
              ".": Rot
              a:
                b:
                  female:
                    one: En
                  male: !!str ""
                b.c:
                  - !!str ""
                  - To
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "no", "~", "010", ":a", "a: b", "a #b", "*a", " a ", "a\nb\n", "\"\\", "a\u2028", "Я😀"
      })
  void oddKeysAndTextsAreReadBack(String odd) {
    for (String text : List.of(odd, odd.repeat(1100))) {
      String yaml = OverridesYaml.of(List.of(new Wording("de", text, Map.of("", text))));

      assertThat(new Yaml().<Object>load(yaml)).isEqualTo(Map.of("de", Map.of(text, text)));
    }
  }
}
