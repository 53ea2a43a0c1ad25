package dev.phrasebook.benchmarks;

import dev.phrasebook.analysis.model.FileTree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a whole run of javac costs, against the work that no build can avoid. */
final class BuildReport {
  /** The ratios are against this release's class, so that a class which compiles faster counts. */
  private static final String RELEASE = "d0cd0da";

  private static final String JAVAC = "javac alone";
  static final Pattern GERMAN_FILE = Pattern.compile("(^|[./])de(/.*|\\.ya?ml)$");

  /** A key with plain text on one line. The first group is its indentation. */
  private static final Pattern TEXT =
      Pattern.compile("(?m)^( +)\\w+: (?=\\p{L}[\\p{L}\\d ]*\\R\\1\\w)");

  static final Pattern ENGLISH_FILE = Pattern.compile("(^|[./])en(/.*|\\.ya?ml)$");

  private final Scratch scratch;
  private final Path locales;

  /** The output of the latest clean build. */
  private Path output;

  private BuildReport(Scratch scratch, Path locales) throws IOException {
    this.scratch = scratch;
    this.locales = locales;
    this.output = scratch.freshFolder();
  }

  static void print(Scratch scratch, Path locales, int rounds) throws Exception {
    BuildReport all = new BuildReport(scratch, scratch.copy(locales, file -> true));
    BuildReport english = new BuildReport(scratch, englishOf(scratch, locales));
    Path released = scratch.freshFolder();
    scratch.compileWith(
        releasedJar("processor"), releasedJar("runtime"), released, english.locales, "-proc:only");
    double[][] seconds =
        Rounds.of(
            rounds,
            List.of(
                Rounds.seconds(all::parse),
                Rounds.seconds(all::buildClean),
                Rounds.seconds(all::buildAgain),
                Rounds.seconds(() -> compileAlone(scratch, released)),
                all.afterEdit(GERMAN_FILE, "$0Edit %d "),
                all.afterEdit(ENGLISH_FILE, "$1added_%d: A new text\n$0"),
                Rounds.seconds(english::buildClean),
                all.afterEdit(ENGLISH_FILE, "$0Edit %d ")));
    double[] javac = seconds[3];
    double[] both = IntStream.range(0, rounds).mapToDouble(i -> javac[i] + seconds[0][i]).toArray();
    Rounds.printHeader();
    Rounds.printRow("One text changed in one translation", seconds[4], JAVAC, javac, "s");
    Rounds.printRow("One key added to the default locale", seconds[5], JAVAC, javac, "s");
    Rounds.printRow("Clean build, English alone", seconds[6], JAVAC, javac, "s");
    Rounds.printRow("Unchanged locale files", seconds[2], JAVAC, javac, "s");
    Rounds.printRow("Clean build of all", seconds[1], "javac and a bare parse", both, "s");
    Rounds.printRow(
        "One translated text changed in the default locale", seconds[7], JAVAC, javac, "s");
  }

  /** Finds a jar where {@code .ci/api} builds the release. */
  private static String releasedJar(String module) throws Exception {
    Path folder =
        Path.of(Scratch.jarOf(BuildReport.class))
            .resolveSibling("../../target/api/" + RELEASE)
            .normalize();
    Path jar = folder.resolve(module + "/target/phrasebook-" + module + "-0.1.0-SNAPSHOT.jar");
    if (!Files.exists(jar)) {
      throw new IOException(
          """
          --build needs the jars of the release %s. Build them, from the project's folder:
            mkdir -p %2$s && git archive %1$s | tar -x -C %2$s
            mvn -q -f %2$s package -Dmaven.test.skip -pl processor -am"""
              .formatted(RELEASE, folder));
    }
    return jar.toString();
  }

  private Callable<Double> afterEdit(Pattern name, String replacement) throws IOException {
    return afterEdit(locales, name, replacement, this::buildAgain);
  }

  /** Measures a build after a file's first plain text is replaced. Each round has a new number. */
  static Callable<Double> afterEdit(
      Path locales, Pattern name, String replacement, Callable<?> build) throws IOException {
    AtomicInteger edits = new AtomicInteger();
    Path file =
        FileTree.files(locales).stream()
            .filter(each -> matches(name, locales.relativize(each)))
            .findFirst()
            .orElseThrow(() -> new IOException("The folder needs English and German."));
    return () -> {
      Matcher text = TEXT.matcher(Files.readString(file));
      // The key that was added is translated nowhere, so the search goes on past it.
      do {
        if (!text.find()) {
          throw new IOException(file + " has no plain text to edit.");
        }
      } while (text.group().contains("added_"));
      StringBuilder edited = new StringBuilder();
      text.appendReplacement(edited, replacement.formatted(edits.getAndIncrement()))
          .appendTail(edited);
      Files.writeString(file, edited);
      return Rounds.seconds(build).call();
    };
  }

  private static boolean matches(Pattern name, Path file) {
    return name.matcher(file.toString().replace(File.separatorChar, '/')).find();
  }

  private static Path englishOf(Scratch scratch, Path locales) throws IOException {
    Path english = scratch.copy(locales, file -> matches(ENGLISH_FILE, file));
    if (FileTree.files(english).isEmpty()) {
      throw new IOException(locales + " needs English in en.yml, *.en.yml or a folder en.");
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

  private static String compileAlone(Scratch scratch, Path output) throws Exception {
    return scratch.run(
        "javac",
        "-proc:none",
        "-encoding",
        "UTF-8",
        "-d",
        scratch.freshFolder().toString(),
        "-cp",
        releasedJar("runtime"),
        output.resolve("generated/app/Messages.java").toString());
  }

  private String parse() throws Exception {
    return scratch.run(
        "java", "-cp", ComposeOnly.classPath(), ComposeOnly.class.getName(), locales.toString());
  }
}
