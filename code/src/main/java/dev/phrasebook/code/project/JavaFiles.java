package dev.phrasebook.code.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.source.tree.CompilationUnitTree;
import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** What it takes to read a project's Java outside its build. */
public final class JavaFiles {
  private static final Pattern USE = Pattern.compile("@\\s*(dev\\.phrasebook\\.)?Translations\\b");

  private JavaFiles() {}

  /** Lists the Java files below those of some folders that exist. */
  public static List<Path> in(List<Path> folders) throws IOException {
    Set<Path> found = new LinkedHashSet<>();
    for (Path folder : folders.stream().filter(Files::isDirectory).toList()) {
      FileTree.files(
              folder.toAbsolutePath().normalize(), FileTree.ANY_DEPTH, JavaFiles::holdsNoSources)
          .stream()
          .filter(file -> file.toString().endsWith(".java"))
          .forEach(found::add);
    }
    return List.copyOf(found);
  }

  /** Lists those that may have {@code @Translations}, without starting a compiler. */
  public static List<Path> annotated(List<Path> folders) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path file : in(folders)) {
      String text = Files.readString(file, ISO_8859_1);
      if (text.contains("dev.phrasebook") && USE.matcher(text).find()) {
        found.add(file);
      }
    }
    return found;
  }

  /** Whether a path is hidden, npm's, or a folder that a build writes. */
  public static boolean holdsNoSources(Path path) {
    return FileTree.isHidden(path)
        || path.endsWith("node_modules")
        || ((path.endsWith("target") || path.endsWith("build"))
            && Stream.of("pom.xml", "build.gradle", "build.gradle.kts")
                .anyMatch(script -> Files.exists(path.resolveSibling(script))));
  }

  /** Returns javac, or fails on a JRE. */
  public static JavaCompiler compiler() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IOException("Reading Java takes its compiler. Run this with a JDK, not a JRE.");
    }
    return compiler;
  }

  /** Adds Phrasebook's own runtime to a class path. */
  public static List<Path> withRuntime(List<Path> classPath) throws IOException {
    List<Path> all = new ArrayList<>(classPath);
    try {
      all.add(Path.of(Keys.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException e) {
      throw new IOException("Cannot tell where Phrasebook's runtime is.", e);
    }
    return all;
  }

  /** Returns the types that a name may stand for in a file, in the order of Java's scopes. */
  public static List<String> meanings(String name, CompilationUnitTree file) {
    if (name.contains(".")) {
      return List.of(name);
    }
    List<String> imports =
        file.getImports().stream().map(line -> line.getQualifiedIdentifier().toString()).toList();
    List<String> exact = imports.stream().filter(line -> line.endsWith("." + name)).toList();
    return !exact.isEmpty()
        ? exact
        : Stream.concat(
                Stream.of(Keys.join(Objects.toString(file.getPackageName(), ""), name)),
                imports.stream()
                    .filter(line -> line.endsWith("*"))
                    .map(line -> line.replace("*", name)))
            .toList();
  }
}
