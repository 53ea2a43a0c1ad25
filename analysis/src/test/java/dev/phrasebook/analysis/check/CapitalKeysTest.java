package dev.phrasebook.analysis.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CapitalKeysTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @Test
  void aClassWithNoRoomForTwinsKeepsItsLiteralNames() {
    folder.file(
        "en.yml",
        IntStream.range(0, 33_000)
            .mapToObj(i -> "  KEY_" + i + ": x\n")
            .collect(joining("", "en:\n", "")));

    assertThat(folder.analyse().catalog().root().members())
        .hasSize(33_000)
        .allMatch(member -> member.name().startsWith("kEY"));
  }
}
