package dev.phrasebook.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Phrase;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A release's {@code Shop} and its messages, compiled against the runtime on the class path. */
record Program(Path classes) {
  static final String PACKAGE = "com/example";
  static final List<String> PARTS = List.of("typedCalls", "lookups", "settings", "overrides");

  /** Where a module keeps its rewordings of the shop's messages. */
  static final String EXTENSION = "META-INF/phrasebook/com.example.Messages.phrasebook";

  private static final String SHOP = "program/Shop.java";
  private static final String APPLICATION = "program/Application.java";

  /** With the source and the catalogue that the release generated. */
  static Program asReleased(Release release, Path classes) throws IOException {
    compile(
        release.file(SHOP),
        classes,
        "-proc:none",
        release.file("generated/Messages.java").toString());
    for (Path file : Release.list(release.file("generated"))) {
      if (file.toString().endsWith(".phrasebook")) {
        Files.copy(file, classes.resolve(PACKAGE).resolve(file.getFileName()));
      }
    }
    return new Program(classes);
  }

  /** With what the processor on the class path generates from the release's YAML. */
  static Program regenerated(Release release, Path classes) {
    process(release, SHOP, classes);
    return new Program(classes);
  }

  /** Adds the application that rewords the shop, with the file that the release wrote for it. */
  Program extendedAsReleased(Release release) throws IOException {
    compile(release.file(APPLICATION), classes, "-proc:none");
    Files.createDirectories(classes.resolve(EXTENSION).getParent());
    Files.copy(release.file("extension.phrasebook"), classes.resolve(EXTENSION));
    return this;
  }

  /** Adds that application, with the file that the processor on the class path writes. */
  Program extendedAnew(Release release) {
    process(release, APPLICATION, classes);
    return this;
  }

  /** Returns the results of one of {@link #PARTS}, a line each. */
  List<String> run(String part) throws IOException, ReflectiveOperationException {
    return run("com.example.Shop", part);
  }

  private List<String> run(String type, String method)
      throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = loader()) {
      List<?> results = (List<?>) loader.loadClass(type).getMethod(method).invoke(null);
      return results.stream().map(String::valueOf).toList();
    }
  }

  /** Returns the results of the application, a line each. */
  List<String> reworded() throws IOException, ReflectiveOperationException {
    return run("com.example.app.Application", "reworded");
  }

  /** Returns the phrase that the shop makes. */
  static Phrase phrase(ClassLoader loader) throws ReflectiveOperationException {
    return (Phrase) loader.loadClass("com.example.Shop").getMethod("phrase").invoke(null);
  }

  /** Describes the generated public types and methods, with the order of parameters and cases. */
  List<String> signatures() throws IOException, ClassNotFoundException {
    try (URLClassLoader loader = loader()) {
      return signatures(loader.loadClass("com.example.Messages")).toList();
    }
  }

  private static Stream<String> signatures(Class<?> type) {
    String cases = type.isEnum() ? Arrays.toString(type.getEnumConstants()) : "";
    Stream<String> methods =
        Stream.of(type.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .map(Program::signature);
    Stream<String> nested =
        Stream.of(type.getClasses())
            .filter(member -> type.equals(member.getDeclaringClass()))
            .flatMap(Program::signatures);
    return Stream.concat(Stream.of(type.toGenericString() + cases), Stream.concat(methods, nested));
  }

  private static String signature(Method method) {
    return method.toGenericString()
        + Stream.of(method.getParameters()).map(Parameter::getName).toList();
  }

  URLClassLoader loader() throws IOException {
    return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Program.class.getClassLoader());
  }

  private static void process(Release release, String source, Path classes) {
    compile(
        release.file(source),
        classes,
        "-processorpath",
        System.getProperty("java.class.path"),
        "-Aphrasebook.root=" + release.folder().toAbsolutePath());
  }

  private static void compile(Path source, Path classes, String... more) {
    List<String> arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-parameters"));
    String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
    arguments.addAll(List.of("-cp", classPath, "-d", classes.toString()));
    arguments.addAll(List.of(more));
    arguments.add(source.toString());
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, output, output, arguments.toArray(String[]::new));
    assertThat(status).as(output.toString(UTF_8)).isZero();
  }
}
