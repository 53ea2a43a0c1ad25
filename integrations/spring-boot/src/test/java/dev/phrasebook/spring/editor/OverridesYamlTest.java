package dev.phrasebook.spring.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Wording;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OverridesYamlTest {
  @Test
  void aKeyStaysFlatBesideAMessageThatComesAfterIt() {
    List<Wording> wordings =
        List.of(
            new Wording("de", "error.gone", Map.of("", "Weg")),
            new Wording("de", "error", Map.of("", "Fehler")));

    assertThat(OverridesYaml.of(wordings).lines())
        .containsExactly("\"de\":", "  \"error.gone\": \"Weg\"", "  \"error\": \"Fehler\"");
  }
}
