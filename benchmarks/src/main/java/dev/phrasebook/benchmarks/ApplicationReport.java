package dev.phrasebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.Catalog;
import dev.phrasebook.analysis.model.FileTree;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.springframework.context.MessageSource;

/**
 * What the processor adds to the build of a whole application, whose Java and templates it checks.
 * The application is many copies of one feature: five classes, a template and ten keys.
 */
final class ApplicationReport {
  /** These make 830 classes. */
  static final int FEATURES = 166;

  private static final List<String> CLASSES =
      List.of("Status", "Request", "Notice", "Service", "Controller");
  private static final int LOCALES = 4;

  private final Scratch scratch;
  private final Path module;
  private final Path resources;
  private final Path locales;

  /** The output of the latest clean build. */
  private Path output;

  ApplicationReport(Scratch scratch, int features) throws IOException {
    this.scratch = scratch;
    module = scratch.freshFolder();
    output = scratch.freshFolder();
    resources = module.resolve("src/main/resources");
    locales = Files.createDirectories(resources.resolve("locales"));
    LocaleFolder.generate(locales, 10 * (features + 1), LOCALES);
    Path java = module.resolve("src/main/java");
    write(java.resolve("app/package-info.java"), "@dev.phrasebook.Translations package app;");
    // A file that may be a bundle makes the processor look for its name in the sources.
    write(resources.resolve("build.properties"), "version=1\n");
    for (int n = 1; n <= features; n++) {
      for (String name : CLASSES) {
        write(java.resolve("app/feature" + n + "/" + name + ".java"), copyOf(name, n));
      }
      write(resources.resolve("templates/feature" + n + ".html"), copyOf("page", n));
    }
    Files.write(
        module.resolve("sources"),
        FileTree.files(java).stream()
            .map(file -> '"' + file.toString().replace(File.separatorChar, '/') + '"')
            .toList());
  }

  /** In the originals, {@code $N} is the feature's number, and {@code $KEY} its keys' start. */
  private static String copyOf(String name, int feature) throws IOException {
    try (InputStream original =
        requireNonNull(ApplicationReport.class.getResourceAsStream("/feature/" + name + ".txt"))) {
      return new String(original.readAllBytes(), UTF_8)
          .replace("$KEY", "area$AREA.page$N.text_$N")
          .replace("$AREA", String.valueOf(feature / 10))
          .replace("$N", String.valueOf(feature));
    }
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  void print(int rounds) throws Exception {
    double[][] seconds =
        Rounds.of(
            rounds,
            List.of(
                Rounds.seconds(this::buildClean),
                Rounds.seconds(this::emitOnly),
                afterEdit(BuildReport.GERMAN_FILE),
                afterEdit(BuildReport.ENGLISH_FILE)));
    double[] floor = seconds[1];
    String against = "a processor that only emits the class";
    Rounds.printHeader();
    Rounds.printRow("An application, from clean", seconds[0], against, floor, "s");
    Rounds.printRow("After an edit to a translation", seconds[2], against, floor, "s");
    Rounds.printRow("After an edit to the default locale", seconds[3], against, floor, "s");
  }

  private Callable<Double> afterEdit(Pattern file) throws IOException {
    return BuildReport.afterEdit(locales, file, "$0Edit %d ", this::buildAgain);
  }

  private String buildClean() throws Exception {
    output = scratch.freshFolder();
    return buildAgain();
  }

  private String buildAgain() throws Exception {
    return compile(
        output, "-processorpath", Scratch.processorJar(), "-Aphrasebook.root=" + resources);
  }

  private String emitOnly() throws Exception {
    return compile(
        scratch.freshFolder(),
        "-processorpath",
        Scratch.jarOf(EmitOnly.class),
        "-processor",
        EmitOnly.class.getName(),
        "-A" + EmitOnly.FILE_OPTION + "=" + output.resolve("generated/app/Messages.java"));
  }

  /** A warning fails the build, since the application is meant to be without faults. */
  private String compile(Path into, String... processor) throws Exception {
    List<String> arguments = new ArrayList<>(List.of(processor));
    arguments.addAll(Scratch.outputOptions(into));
    arguments.addAll(
        List.of(
            "-Werror",
            "-cp",
            Scratch.jarOf(Catalog.class) + File.pathSeparator + Scratch.jarOf(MessageSource.class),
            "@" + module.resolve("sources")));
    return scratch.run("javac", arguments.toArray(String[]::new));
  }
}
