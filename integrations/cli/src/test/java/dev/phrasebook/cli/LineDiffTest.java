package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.patch.PatchFailedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LineDiffTest {
  @Test
  void anyDiffTurnsTheOldTextIntoTheNew() throws PatchFailedException {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      List<String> before = lines(random);
      List<String> after = lines(random);

      assertThat(LineDiff.of(before, after).applyTo(before)).isEqualTo(after);
    }
  }

  @Test
  void aMovedLineIsAllThatShows() {
    assertThat(LineDiff.of(List.of("a", "b", "c", "d"), List.of("b", "c", "d", "a")).getDeltas())
        .extracting(delta -> delta.getSource().getLines() + ">" + delta.getTarget().getLines())
        .containsExactly("[a]>[]", "[]>[a]");
  }

  @Test
  void manyRemovalsAmongRepeatedLinesShowAsRemovals() {
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      List<String> entry = List.of("key" + i + ":", "  title: Title", "");
      before.addAll(entry);
      after.addAll(i % 2 == 0 ? entry : List.of());
    }

    assertThat(LineDiff.of(before, after).getDeltas())
        .hasSize(10_000)
        .allMatch(delta -> delta.getSource().size() == 3 && delta.getTarget().size() == 0);
  }

  private static List<String> lines(Random random) {
    return random.ints(random.nextInt(20), 0, 8).mapToObj(Integer::toString).toList();
  }
}
