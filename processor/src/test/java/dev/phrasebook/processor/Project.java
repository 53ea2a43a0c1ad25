package dev.phrasebook.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.phrasebook.analysis.Analysis;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A user's module in a temporary folder: locale files, an annotated package, and a caller. */
public final class Project implements BeforeEachCallback, AfterEachCallback {
  private final List<JavaFileObject> sources = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private final List<Processor> others = new ArrayList<>();
  private Path root;
  private String attributes = "";

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    root = Files.createTempDirectory("phrasebook").toRealPath();
    Files.createDirectory(folder());
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  public Path root() {
    return root;
  }

  public Path folder() {
    return root.resolve("locales");
  }

  public Project file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  public Project file(String name, byte[] bytes) {
    try {
      Path file = folder().resolve(name).normalize();
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Project annotated(String attributes) {
    this.attributes = attributes;
    return this;
  }

  public Project source(String className, String text) {
    sources.add(JavaFileObjects.forSourceString(className, text));
    return this;
  }

  /** Adds a processor that runs before Phrasebook's. */
  public Project beside(Processor other) {
    others.add(other);
    return this;
  }

  public Project options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** Compiles the module with a caller that evaluates these Java expressions. */
  public Build compile(String... expressions) {
    List<JavaFileObject> all = new ArrayList<>(sources);
    all.add(
        JavaFileObjects.forSourceString(
            "app.package-info",
            "/** A user's package. */ @dev.phrasebook.Translations("
                + attributes
                + ") package app;"));
    if (expressions.length > 0) {
      all.add(
          JavaFileObjects.forSourceString(
              "app.Caller",
              """
          package app;
          import dev.phrasebook.*;
          import java.math.*;
          import java.util.*;
          public class Caller implements java.util.function.Supplier<Object[]> {
            public Object[] get() { return new Object[] {%s}; }
          }
          """
                  .formatted(String.join(",\n", expressions))));
    }
    List<String> allOptions = new ArrayList<>(options);
    allOptions.addAll(
        List.of("-Aphrasebook.root=" + root, "-Xmaxerrs", "9999", "-Xmaxwarns", "9999"));
    List<Processor> processors = new ArrayList<>(others);
    processors.add(new TranslationsProcessor());
    return new Build(
        Compiler.javac().withProcessors(processors).withOptions(allOptions).compile(all), this);
  }

  /** Compiles the module, and returns what the expressions print. */
  public List<String> eval(String... expressions) {
    return compile(expressions).results();
  }

  /** Reads and checks without a compiler. */
  public Analysis analyse() {
    try {
      return Analysis.of(
          new Analysis.Request(List.of(folder()), null, attributes.contains("lenient")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String shorten(String diagnostic) {
    return diagnostic.replace(folder() + File.separator, "");
  }
}
