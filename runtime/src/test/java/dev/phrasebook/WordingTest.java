package dev.phrasebook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordingTest {
  @Test
  void version1IsReadAndWrittenAsItWasReleased() {
    Wording wording = new Wording("de", "k", Map.of("a=b", "x=\\n\r\n\0", "", "Text"));
    String stored = "v1\n=Text\na\\eb=x=\\\\n\\r\\n\\0";

    assertThat(wording.encode()).isEqualTo(stored);
    assertThat(Wording.decode("de", "k", stored)).isEqualTo(wording);
  }

  @Test
  void anyFormsComeBack() {
    Random random = new Random(7);
    Supplier<String> text =
        () ->
            random
                .ints(random.nextInt(6), 0, 10)
                .mapToObj(i -> "\\nre0=\n\r\0é".substring(i, i + 1))
                .collect(joining());
    for (int i = 0; i < 2000; i++) {
      Wording wording = new Wording("de", "k", Map.of(text.get(), text.get(), "other", text.get()));

      assertThat(Wording.decode("de", "k", wording.encode())).isEqualTo(wording);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "v2\n=Text", "Text", "v1\nText", "v1\n=a\n=b"})
  void anythingElseIsRefusedByName(String stored) {
    assertThatThrownBy(() -> Wording.decode("de", "k", stored))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("de.k is not in the format v1");
  }
}
