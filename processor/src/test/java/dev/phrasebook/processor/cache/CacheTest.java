package dev.phrasebook.processor.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.TemplateNeeds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CacheTest {
  private static final String YAML = "en:\n  a: '%{b}'\n  c: [d]\n  e:\n    f: :a";

  @TempDir Path locales;
  @TempDir Path output;
  private Path english;
  private KeyIndex index;

  @BeforeEach
  void analyse() throws IOException {
    english = Files.writeString(locales.resolve("en.yml"), YAML);
    Files.setLastModifiedTime(english, FileTime.fromMillis(0));
    Analysis analysis = Analysis.of(new Analysis.Request(List.of(locales), null, false));
    index = KeyIndex.of(analysis.trees(), analysis.catalog());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 100_000})
  void anOutcomeComesBackAsItWas(int length) {
    BuildOutput outcome = outcome("\ud800".repeat(length));
    open().store(outcome, ReusableOutput.NONE);

    assertThat(find()).contains(outcome);
  }

  @Test
  void noDamagedOrShortenedFileIsUsed() throws IOException {
    open().store(outcome("source"), ReusableOutput.NONE);
    Path file = output.resolve("kept");
    byte[] whole = Files.readAllBytes(file);
    Cache cache = open();
    for (int at = 0; at < whole.length; at++) {
      byte[] damaged = whole.clone();
      damaged[at] ^= 1;
      for (byte[] bytes : List.of(damaged, Arrays.copyOf(whole, at))) {
        Files.write(file, bytes);
        assertThat(cache.output()).isEmpty();
      }
    }
  }

  @Test
  void nothingIsKeptIfAFileChangedAndChangedBackWhileItWasRead() throws IOException {
    Cache cache = open();
    Files.writeString(english, "en: {other: text}");
    Files.writeString(english, YAML);
    cache.store(outcome("of the other text"), ReusableOutput.NONE);

    assertThat(find()).isEmpty();
  }

  @Test
  void aRenamedFileIsAChange() throws IOException {
    open().store(outcome("source"), ReusableOutput.NONE);
    Files.move(english, locales.resolve("en.yaml"));

    assertThat(find()).isEmpty();
  }

  @Test
  void buildsAtTheSameTimeEachFindAWholeOutcome() {
    BuildOutput outcome = outcome("source".repeat(10_000));
    IntStream.range(0, 20)
        .parallel()
        .forEach(
            build -> {
              open().store(outcome, ReusableOutput.NONE);
              assertThat(find()).contains(outcome);
            });

    assertThat(output.toFile().list()).containsExactlyInAnyOrder("kept", "kept-parts");
  }

  private BuildOutput outcome(String source) {
    return new BuildOutput(
        Map.of(), List.of(), source, Map.of(), index, TemplateNeeds.of(index, List.of()));
  }

  private Optional<BuildOutput> find() {
    return open().output();
  }

  private Cache open() {
    return Cache.open(output.resolve("kept"), List.of(locales), List.of()).orElseThrow();
  }
}
