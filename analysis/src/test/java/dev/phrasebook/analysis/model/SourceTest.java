package dev.phrasebook.analysis.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SourceTest {
  @Test
  void eachKindOfLineBreakEndsOneLine() {
    String text = "\na\r\nb\r\r\n\n\rc\r";
    Source source = new Source(Path.of("en.yml"), "en.yml", text);

    assertThat(IntStream.rangeClosed(0, text.length()).map(source::line))
        .containsExactly(1, 2, 2, 2, 3, 3, 4, 4, 5, 6, 7, 7, 8);
  }

  @Test
  void aCodePointTakesOneColumn() {
    Source source = new Source(Path.of("en.yml"), "en.yml", "😀\na😀b");

    assertThat(IntStream.of(0, 2, 3, 4, 6, 7).map(source::column))
        .containsExactly(1, 2, 1, 2, 3, 4);
  }
}
