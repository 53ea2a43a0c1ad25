package dev.phrasebook.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.model.Limits;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past the limits is refused by name, within a small heap. */
class LimitsIT {
  @TempDir Path root;
  private Workspace workspace;

  @BeforeEach
  void start() throws IOException {
    workspace = new Workspace(root);
    workspace.program("src", "app", "name + mood");
  }

  @Test
  void aFileThatIsTooLarge() throws Exception {
    try (RandomAccessFile file =
        new RandomAccessFile(workspace.write("locales/en.yml", "").toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1);
    }

    assertRefused("larger than 64 MB");
  }

  @Test
  void tooManyEntriesAcrossFiles() throws Exception {
    for (String part : List.of("a", "b", "c")) {
      workspace.write(
          "locales/" + part + ".yml", "en:\n" + repeat(400_000, i -> "  " + part + i + ": text\n"));
    }

    assertRefused("en has more than 1,000,000 entries");
  }

  @Test
  void nestingWithoutEnd() throws Exception {
    workspace.write("locales/en.yml", "en: " + "[".repeat(5_000_000));

    assertRefused("deeper than 100 levels");
  }

  @Test
  void aliasesOfAliases() throws Exception {
    workspace.write(
        "locales/en.yml",
        "en:\n  k0: &k0 {}\n"
            + repeat(70, i -> "  k%d: &k%1$d {a: *k%d, b: *k%2$d}\n".formatted(i + 1, i)));

    assertRefused("1,000,000 entries once aliases expand");
  }

  @Test
  void aliasesOfOneLongWord() throws Exception {
    workspace.write(
        "locales/en.yml",
        "en:\n  long: &long "
            + "x".repeat(10_000_000)
            + "\n"
            + repeat(100, i -> "  k" + i + ": *long\n"));

    assertRefused("characters once aliases expand");
  }

  @Test
  void linksToLinks() throws Exception {
    workspace.write(
        "locales/en.yml",
        "en:\n  k0: {a: x}\n"
            + repeat(40, i -> "  k%d:\n    a: :k%d\n    b: :k%2$d\n".formatted(i + 1, i)));

    assertRefused("Look for links to links");
  }

  private static String repeat(int times, IntFunction<String> line) {
    return IntStream.range(0, times).mapToObj(line).collect(joining());
  }

  private void assertRefused(String cause) throws Exception {
    Workspace.Result result = workspace.javac("src", "out", "-J-Xmx256m");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.output())
        .contains("[limit]", cause)
        .doesNotContain("Exception", "more memory");
  }
}
