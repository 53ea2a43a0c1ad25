package dev.phrasebook.code.project;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.internal.message.Keys;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The folders against which the paths of an annotation are resolved, best first. */
public record Roots(List<Path> folders) {
  /** Where Maven, Gradle, IntelliJ IDEA and Eclipse put classes, below the module's root. */
  private static final Pattern OUTPUT =
      Pattern.compile(
          "(?<module>.*)/(?:target/(?<maven>test-)?classes|build/classes/[^/]+/(?<set>[^/]+)"
              + "|out/(?:production|(?<idea>test))/classes|bin/(?<eclipse>main|test))");

  private static final Pattern SOURCE = Pattern.compile("(?<module>.*)/src/(?<set>[^/]+)/java");

  /** Nothing tells where a module is, so this reads the layout from the paths that are known. */
  public static Roots of(Optional<Path> sourceRoot, Optional<Path> classOutput) {
    List<Path> roots = new ArrayList<>();
    match(SOURCE, sourceRoot)
        .ifPresent(source -> addModule(roots, source.group("module"), source.group("set")));
    match(OUTPUT, classOutput)
        .ifPresent(output -> addModule(roots, output.group("module"), sourceSet(output)));
    if (roots.isEmpty()) { // No build tool. With one, the class output would hold stale copies.
      sourceRoot.ifPresent(roots::add);
      sourceRoot.map(Path::getParent).ifPresent(roots::add);
      sourceRoot
          .filter(root -> root.endsWith("java"))
          .ifPresent(root -> roots.add(root.resolveSibling("resources")));
      addModule(roots, "", "main");
      classOutput.ifPresent(roots::add);
    }
    return new Roots(roots);
  }

  /** Returns the folder in which a source file's package starts. */
  public static Path sourceRoot(Path file, String packageName) {
    Path folder = file.resolveSibling("");
    List<String> parts = Keys.split(packageName);
    for (int i = parts.size() - 1; i >= 0; i--) {
      folder = folder.endsWith(parts.get(i)) ? folder.resolveSibling("") : folder;
    }
    return folder;
  }

  /** Returns the places where a path may be, best first. */
  public List<Path> candidates(String path) {
    return folders.stream()
        .map(root -> root.resolve(path).toAbsolutePath().normalize())
        .distinct()
        .toList();
  }

  /** Returns the first of those that is a folder. */
  public Optional<Path> find(String path) {
    return path.equals(Declaration.UNKNOWN)
        ? Optional.empty()
        : candidates(path).stream().filter(Files::isDirectory).findFirst();
  }

  /**
   * Returns one of an annotation's folders of templates. The main templates belong to the main
   * catalogue, so by default an annotation among the tests looks only at its own resources.
   */
  public Optional<Path> findTemplates(Annotation annotation, String path) {
    return findTemplates(annotation.namesTemplates(), path);
  }

  Optional<Path> findTemplates(boolean named, String path) {
    boolean isBesideMain =
        folders.size() > 1
            && folders.get(0).endsWith("resources")
            && folders.get(1).endsWith(Path.of("src", "main", "resources"))
            && !folders.get(0).equals(folders.get(1));
    return isBesideMain && !named ? new Roots(folders.subList(0, 1)).find(path) : find(path);
  }

  /** Matches a whole path, which the pattern writes with slashes. */
  public static Optional<Matcher> match(Pattern layout, Optional<Path> path) {
    return path.map(each -> layout.matcher(each.toString().replace(File.separatorChar, '/')))
        .filter(Matcher::matches);
  }

  private static String sourceSet(Matcher output) {
    if (output.group("maven") != null || output.group("idea") != null) {
      return "test";
    }
    return requireNonNullElse(
        output.group("set"), requireNonNullElse(output.group("eclipse"), "main"));
  }

  private static void addModule(List<Path> roots, String module, String sourceSet) {
    roots.add(Path.of(module, "src", sourceSet, "resources"));
    roots.add(Path.of(module, "src", "main", "resources"));
    roots.add(Path.of(module));
  }
}
