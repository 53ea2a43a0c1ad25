package dev.phrasebook.benchmarks;

import dev.phrasebook.Catalog;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a whole run of javac costs, against the work that no build can avoid. */
final class BuildReport {
  private static final int ROUNDS = 5;
  private static final Pattern ENGLISH_FILE = Pattern.compile("(^|[./])en(/.*|\\.ya?ml)$");

  private final Scratch scratch;
  private final Path locales;

  /** The output of the latest clean build. */
  private Path output;

  private BuildReport(Scratch scratch, Path locales) throws IOException {
    this.scratch = scratch;
    this.locales = locales;
    this.output = scratch.freshFolder();
  }

  static void print(Scratch scratch, Path locales) throws Exception {
    BuildReport all = new BuildReport(scratch, locales);
    BuildReport english = new BuildReport(scratch, englishOf(scratch, locales));
    double[][] seconds =
        Median.samples(
            ROUNDS,
            List.of(
                Median.seconds(all::buildClean),
                Median.seconds(all::parse),
                Median.seconds(all::buildAgain),
                // The class follows from the default locale, so this serves both catalogues.
                Median.seconds(all::compileGeneratedSource),
                Median.seconds(english::buildClean),
                Median.seconds(english::parse),
                Median.seconds(english::buildAgain)));

    String javac = "javac on the generated source alone";
    String parse = "a bare SnakeYAML parse";
    System.out.println("| Work | Ours | Against | Its figure | Ratio |\n|---|---|---|---|---|");
    TimeRow.print("Build with unchanged locale files", seconds[2], javac, seconds[3]);
    TimeRow.print("Clean build", seconds[0], parse, seconds[1]);
    TimeRow.print(
        "Build with unchanged locale files, English alone", seconds[6], javac, seconds[3]);
    TimeRow.print("Clean build, English alone", seconds[4], parse, seconds[5]);
    ImportReport.print(scratch, locales);
    System.out.println();
  }

  private static Path englishOf(Scratch scratch, Path locales) throws IOException {
    Path english =
        scratch.copy(
            locales,
            file -> ENGLISH_FILE.matcher(file.toString().replace(File.separatorChar, '/')).find());
    try (Stream<Path> files = Files.list(english)) {
      if (files.findAny().isEmpty()) {
        throw new IOException(locales + " needs English in en.yml, *.en.yml or a folder en.");
      }
    }
    return english;
  }

  private String buildClean() throws Exception {
    output = scratch.freshFolder();
    return buildAgain();
  }

  private String buildAgain() throws Exception {
    return scratch.compileInto(output, locales);
  }

  private String compileGeneratedSource() throws Exception {
    return scratch.run(
        "javac",
        "-proc:none",
        "-encoding",
        "UTF-8",
        "-d",
        scratch.freshFolder().toString(),
        "-cp",
        Scratch.jarOf(Catalog.class),
        output.resolve("generated/app/Messages.java").toString());
  }

  private String parse() throws Exception {
    return scratch.run(
        "java", "-cp", ComposeOnly.classPath(), ComposeOnly.class.getName(), locales.toString());
  }
}
