package dev.phrasebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Catalog;
import dev.phrasebook.analysis.model.FileTree;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A temporary folder in which the JDK's tools run. */
final class Scratch implements AutoCloseable {
  private final Path root;

  Scratch() throws IOException {
    root = Files.createTempDirectory("phrasebook-benchmarks");
  }

  /** The jar that a class came from. */
  static String jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  static String processorJar() throws URISyntaxException, ClassNotFoundException {
    return jarOf(Class.forName("dev.phrasebook.processor.TranslationsProcessor"));
  }

  /** Makes the folders {@code classes} and {@code generated}, and tells javac to write there. */
  static List<String> outputOptions(Path output) throws IOException {
    return List.of(
        "-encoding",
        "UTF-8",
        "-d",
        Files.createDirectories(output.resolve("classes")).toString(),
        "-s",
        Files.createDirectories(output.resolve("generated")).toString());
  }

  Path folder(String name) throws IOException {
    return Files.createDirectories(root.resolve(name));
  }

  /** A folder that another user can reach, as PostgreSQL needs when root starts it. */
  Path sharedFolder(String name) throws IOException {
    root.toFile().setExecutable(true, false);
    return folder(name);
  }

  /** A folder that nothing has used yet. */
  Path freshFolder() throws IOException {
    return Files.createTempDirectory(root, "fresh");
  }

  /** Copies into a fresh folder the files whose relative paths pass a test. */
  Path copy(Path folder, Predicate<Path> wanted) throws IOException {
    Path copy = freshFolder();
    for (Path file :
        FileTree.files(folder).stream().map(folder::relativize).filter(wanted).toList()) {
      Files.createDirectories(copy.resolve(file).getParent());
      Files.write(copy.resolve(file), Files.readAllBytes(folder.resolve(file)));
    }
    return copy;
  }

  /** Runs a tool, and returns what it printed. */
  String run(String tool, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Process process =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed:\n" + output);
    }
    return output;
  }

  /** Compiles a catalogue into the folder {@code classes}, and returns what javac printed. */
  String compile(Path locales, String... more) throws Exception {
    return compileInto(root, locales, more);
  }

  /** The same, with the folders {@code classes} and {@code generated} inside another. */
  String compileInto(Path output, Path locales, String... more) throws Exception {
    return compileWith(processorJar(), jarOf(Catalog.class), output, locales, more);
  }

  /** The same with the jars of any version. */
  String compileWith(String processor, String runtime, Path output, Path locales, String... more)
      throws Exception {
    Path source =
        Files.writeString(
            folder("app").resolve("package-info.java"),
            "@dev.phrasebook.Translations(path = \".\", lenient = true) package app;");
    List<String> arguments = new ArrayList<>(List.of(more));
    arguments.addAll(outputOptions(output));
    arguments.addAll(
        List.of(
            "-cp",
            runtime,
            "-processorpath",
            processor,
            "-Aphrasebook.root=" + locales,
            source.toString()));
    return run("javac", arguments.toArray(String[]::new));
  }

  @Override
  public void close() throws IOException {
    FileTree.delete(root, path -> true);
  }
}
