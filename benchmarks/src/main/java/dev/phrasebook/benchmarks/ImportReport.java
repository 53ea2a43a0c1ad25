package dev.phrasebook.benchmarks;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the translators' tool spends on importing one key into a large catalogue. */
final class ImportReport {
  private static final int ROUNDS = 3;
  private static final String TOOL = "../../integrations/cli/target/phrasebook.jar";
  private static final String TRANSLATION =
      """
      msgctxt "benchmark_greeting"
      msgid "Hello"
      msgstr "Guten Tag"
      """;

  private ImportReport() {}

  /** Prints one row, if the tool has been built. */
  static void print(Scratch scratch, Path locales) throws Exception {
    Path tool = Path.of(Scratch.jarOf(ImportReport.class)).resolveSibling(TOOL).normalize();
    if (!Files.isRegularFile(tool)) {
      System.err.println("The import is not measured, since " + tool + " has not been built.");
      return;
    }
    double[][] seconds =
        Rounds.of(
            ROUNDS,
            List.of(
                () -> importOneKey(scratch, tool, locales),
                () ->
                    CpuTime.seconds(
                        scratch,
                        ComposeOnly.classPath(),
                        ComposeOnly.class.getName(),
                        locales.toString())));
    Rounds.printHeader();
    Rounds.printRow(
        "Importing one key, CPU time", seconds[0], "a bare SnakeYAML parse", seconds[1], "s");
  }

  private static double importOneKey(Scratch scratch, Path tool, Path locales) throws Exception {
    Path copy = scratch.copy(locales, file -> true);
    Files.writeString(copy.resolve("benchmark.en.yml"), "en:\n  benchmark_greeting: Hello\n");
    Path handout = Files.writeString(scratch.freshFolder().resolve("de.po"), TRANSLATION);
    return CpuTime.seconds(
        scratch,
        tool + File.pathSeparator + Scratch.jarOf(CpuTime.class),
        "dev.phrasebook.cli.Phrasebook",
        "import",
        copy.toString(),
        handout.toString(),
        "--locale",
        "de");
  }
}
