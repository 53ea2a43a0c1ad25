package dev.phrasebook.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A folder in which real compilers and JVMs run, with the packaged jars. */
record Workspace(Path root, Path jdk) {
  static final String RUNTIME = jar("runtime");
  static final String PROCESSOR = jar("processor");

  /** What a process printed, and how it ended. */
  record Result(int status, String output) {
    String succeeded() {
      assertThat(status).as(output).isZero();
      return output.strip();
    }
  }

  Workspace(Path root) {
    this(root, Path.of(System.getProperty("java.home")));
  }

  private static String jar(String module) {
    try (Stream<Path> files = Files.list(Path.of("..", module, "target").toRealPath())) {
      return files
          .filter(
              file ->
                  file.getFileName()
                      .toString()
                      .matches("phrasebook-" + module + "-[\\d.]+(-SNAPSHOT)?\\.jar"))
          .findFirst()
          .orElseThrow()
          .toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  Path write(String name, CharSequence text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  /** Writes an annotated package with a program that prints an expression. */
  void program(String sourceRoot, String packageName, String expression) throws IOException {
    String folder = sourceRoot + "/" + packageName;
    write(
        folder + "/package-info.java", "@dev.phrasebook.Translations package " + packageName + ";");
    write(
        folder + "/Main.java",
        """
        package %s;
        public final class Main {
          private Main() {}
          public static void main(String[] args) { String name = "N", mood = "M"; System.out.println(%s); }
        }
        """
            .formatted(packageName, expression));
  }

  List<String> sources(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve(folder))) {
      return files.map(Path::toString).filter(name -> name.endsWith(".java")).toList();
    }
  }

  /** Compiles a folder. The processor's jar is alone on its path, since it is self-contained. */
  Result javac(String sourceFolder, String output, String... options) throws Exception {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-J-XX:TieredStopAtLevel=1",
                "-d",
                output,
                "-cp",
                RUNTIME,
                "-processorpath",
                PROCESSOR));
    arguments.addAll(List.of(options));
    arguments.addAll(sources(sourceFolder));
    return run("javac", arguments.toArray(String[]::new));
  }

  Result run(String tool, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(jdk.resolve("bin").resolve(tool).toString()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), output);
  }
}
