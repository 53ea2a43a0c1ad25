package dev.phrasebook.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.I18n;
import dev.phrasebook.ProblemHandler;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** A reader's folder in Maven's layout, whose code is in the package {@code com.example}. */
final class Project {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String SOURCES = "src/main/java/com/example/";
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  private final Path root;
  private final Path classes;

  /** Whether a build passed, and its errors and warnings. */
  record Build(boolean passed, String diagnostics) {}

  Project(Path root) throws IOException {
    this.root = Files.createDirectories(root).toRealPath();
    this.classes = Files.createDirectories(this.root.resolve("target/classes"));
    save(SOURCES + "package-info.java", "@dev.phrasebook.Translations package com.example;");
  }

  void save(String path, String content) throws IOException {
    Path file = root.resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, content);
  }

  Build build() throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    Path generated = Files.createDirectories(root.resolve("target/generated-sources"));
    List<String> options =
        List.of(
            "-cp",
            CLASS_PATH,
            "-processor",
            "dev.phrasebook.processor.TranslationsProcessor",
            "-d",
            classes.toString(),
            "-s",
            generated.toString(),
            "-parameters");
    try (StandardJavaFileManager files = javac.getStandardFileManager(found, Locale.ROOT, UTF_8);
        Stream<Path> sources = Files.list(root.resolve(SOURCES))) {
      Iterable<? extends JavaFileObject> units =
          files.getJavaFileObjectsFromPaths(sources.toList());
      boolean passed = javac.getTask(null, files, found, options, null, units).call();
      String diagnostics =
          found.getDiagnostics().stream()
              .filter(diagnostic -> diagnostic.getKind() != Diagnostic.Kind.NOTE)
              .map(diagnostic -> diagnostic.getMessage(Locale.ROOT) + "\n")
              .collect(joining());
      return new Build(passed, diagnostics.replace(root + File.separator, ""));
    }
  }

  /** Runs statements as a program, and returns what the build and the program printed. */
  String runStatements(String statements) throws Exception {
    save(
        SOURCES + "Statements.java",
        """
        package com.example;
        import dev.phrasebook.*;
        import java.time.*;
        import java.util.*;
        import java.util.concurrent.*;
        import java.util.function.*;
        public class Statements { public static void main(String[] args) throws Exception {
        %s}}
        """
            .formatted(statements));
    String printed = runMain("com.example.Statements");
    Files.delete(root.resolve(SOURCES + "Statements.java"));
    return printed;
  }

  /** Runs a command for each line, and returns what they printed. */
  String runCommands(String lines) throws Exception {
    StringBuilder printed = new StringBuilder();
    for (String line : lines.lines().toList()) {
      List<String> words =
          WORD.matcher(line)
              .results()
              .map(word -> word.group(word.group(1) == null ? 0 : 1))
              .toList();
      List<String> arguments = words.subList(1, words.size());
      printed.append(
          switch (words.get(0)) {
            case "mvn" -> maven(String.join(" ", arguments));
            case "phrasebook" ->
                arguments.contains(StandInModel.OLLAMA) ? withModel(arguments) : tool(arguments);
            case "curl" -> curl(arguments);
            case "cat" -> Files.readString(root.resolve(arguments.get(0)));
            default -> throw new AssertionError("The test cannot run " + line);
          });
    }
    return printed.toString();
  }

  private String withModel(List<String> arguments) throws Exception {
    try (StandInModel model = new StandInModel()) {
      return tool(
          arguments.stream()
              .map(word -> word.replace(StandInModel.OLLAMA, model.endpoint()))
              .toList());
    }
  }

  private String maven(String arguments) throws Exception {
    if (!arguments.equals("-q compile exec:java")) {
      throw new AssertionError("The test cannot stand in for mvn " + arguments);
    }
    return runMain("com.example.Main");
  }

  private String runMain(String name) throws Exception {
    Build build = build();
    if (!build.passed()) {
      return build.diagnostics();
    }
    PrintStream out = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (URLClassLoader loader = loader()) {
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } catch (InvocationTargetException e) {
      System.out.println(e.getCause());
    } finally {
      System.setOut(out);
      I18n.setProblemHandler(ProblemHandler.logging());
    }
    return build.diagnostics() + printed.toString(UTF_8);
  }

  /** Starts a process, since the tool's paths begin at the working directory. */
  private String tool(List<String> arguments) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                CLASS_PATH,
                "dev.phrasebook.cli.Phrasebook"));
    command.addAll(arguments);
    Process process =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return printed;
  }

  /** Starts the Spring application on a free port, and makes one request. */
  private String curl(List<String> arguments) throws Exception {
    Build build = build();
    if (!build.passed()) {
      return build.diagnostics();
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = loader()) {
      thread.setContextClassLoader(loader);
      try (ConfigurableApplicationContext application =
          SpringApplication.run(
              loader.loadClass("com.example.Shop"),
              "--server.address=127.0.0.1",
              "--server.port=0",
              "--spring.main.banner-mode=off",
              "--logging.level.root=error")) {
        String port = application.getEnvironment().getRequiredProperty("local.server.port");
        return build.diagnostics() + request(arguments, port) + "\n";
      }
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static String request(List<String> arguments, String port)
      throws IOException, InterruptedException {
    String path = arguments.get(arguments.size() - 1).substring("localhost:8080".length());
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
    for (int i = 0; i < arguments.size() - 1; i += 2) {
      String value = arguments.get(i + 1);
      switch (arguments.get(i)) {
        case "-H" -> request.headers(value.split(": ", 2));
        case "-d" ->
            request
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(value));
        default -> throw new AssertionError("The test does not know curl " + arguments.get(i));
      }
    }
    return HttpClient.newHttpClient()
        .send(request.build(), HttpResponse.BodyHandlers.ofString())
        .body();
  }

  private URLClassLoader loader() throws IOException {
    URL resources = root.resolve("src/main/resources").toUri().toURL();
    return new URLClassLoader(
        new URL[] {classes.toUri().toURL(), resources}, Project.class.getClassLoader());
  }
}
