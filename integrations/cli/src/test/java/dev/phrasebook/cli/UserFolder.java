package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A user's folder, in which the tool runs. */
final class UserFolder {
  record Result(int status, String out, String err) {}

  private final Path root;

  UserFolder(Path root) {
    this.root = root;
  }

  Path path(String name) {
    return root.resolve(name);
  }

  UserFolder write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  UserFolder write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.write(path(name), bytes);
    return this;
  }

  String read(String name) throws IOException {
    return Files.readString(path(name));
  }

  /** Changes a file as a translator would. */
  void edit(String name, String from, String to) throws IOException {
    assertThat(read(name)).contains(from);
    write(name, read(name).replace(from, to));
  }

  /** Runs a command line, in which {@code ./} stands for this folder. */
  Result run(String line) {
    String[] args =
        Stream.of(line.split(" ", -1))
            .map(word -> word.startsWith("./") ? path(word.substring(2)).toString() : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Phrasebook.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    return new Result(status, shorten(out), shorten(err));
  }

  /** Runs a command line that must succeed, and returns what it printed. */
  String ok(String line) {
    Result result = run(line);
    assertThat(result.status()).as("%s", result).isZero();
    return result.out();
  }

  /** Imports ids and texts, given in turn, into the locale folder. */
  Result deliver(String locale, String... idsAndTexts) throws IOException {
    StringBuilder csv = new StringBuilder("key,translation (" + locale + ")\n");
    for (int i = 0; i < idsAndTexts.length; i += 2) {
      csv.append(idsAndTexts[i] + ",\"" + idsAndTexts[i + 1].replace("\"", "\"\"") + "\"\n");
    }
    return write("delivery.csv", csv.toString()).run("import ./locales ./delivery.csv");
  }

  /** Compiles the folder {@code locales} with the packaged processor, and prints expressions. */
  List<String> eval(String... expressions) throws IOException, InterruptedException {
    write(
        "Main.java",
        "package app; @dev.phrasebook.Translations class Main { public static void main(String[] args) {"
            + Stream.of(expressions)
                .map(each -> "System.out.println(" + each + ");")
                .collect(joining())
            + "}}");
    Path tools = Path.of(System.getProperty("java.home"), "bin");
    String runtime = jar("runtime");
    exec(
        tools.resolve("javac").toString(),
        "-encoding",
        "UTF-8",
        "-d",
        "out",
        "-cp",
        runtime,
        "-processorpath",
        jar("processor"),
        "-Aphrasebook.root=.",
        "Main.java");
    return exec(
            tools.resolve("java").toString(),
            "-Dfile.encoding=UTF-8",
            "-Dstdout.encoding=UTF-8",
            "-cp",
            "out" + File.pathSeparator + runtime,
            "app.Main")
        .lines()
        .toList();
  }

  String exec(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  static String jar(String module) {
    return Path.of(
            "../..",
            module,
            "target",
            "phrasebook-" + module + "-" + System.getProperty("phrasebook.version") + ".jar")
        .toAbsolutePath()
        .toString();
  }

  private String shorten(StringWriter output) {
    return output
        .toString()
        .replace(root + File.separator, "")
        .replace(System.lineSeparator(), "\n");
  }
}
