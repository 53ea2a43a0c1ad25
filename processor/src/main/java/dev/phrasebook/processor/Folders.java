package dev.phrasebook.processor;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.internal.message.Keys;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;

/**
 * Finds a module's folders. A compiler does not tell where a module is, so this reads its paths.
 */
final class Folders {
  static final String ROOT_OPTION = "phrasebook.root";
  static final String PROBE = "phrasebook";

  private static final String CACHE = "phrasebook-cache";

  /** Where Maven, Gradle, IntelliJ IDEA and Eclipse put classes, below the module's root. */
  private static final Pattern OUTPUT =
      Pattern.compile(
          "(?<module>.*)/(?:target/(?<maven>test-)?classes|build/classes/[^/]+/(?<set>[^/]+)"
              + "|out/(?:production|(?<idea>test))/classes|bin/(?<eclipse>main|test))");

  private static final Pattern BUILD_FOLDER =
      Pattern.compile(
          "(?<build>.*/(?:target|build))/(?<set>(?:test-)?classes|classes/[^/]+/[^/]+)");

  private static final Pattern SOURCE = Pattern.compile("(?<module>.*)/src/(?<set>[^/]+)/java");

  private final ProcessingEnvironment environment;
  private final Resources resources;
  private final Optional<Path> classOutput;
  private final Optional<Path> cache;

  Folders(ProcessingEnvironment environment, Resources resources) {
    this.environment = environment;
    this.resources = resources;
    classOutput = output(StandardLocation.CLASS_OUTPUT);
    cache = classOutput.flatMap(this::findCache);
  }

  /**
   * javac gives the place of a missing file. ECJ gives that of a new one, and makes the file only
   * if it is opened.
   */
  private Optional<Path> output(StandardLocation location) {
    Filer filer = resources.filer();
    return probe(() -> filer.getResource(location, resources.module(), PROBE).toUri())
        .or(() -> probe(() -> filer.createResource(location, resources.module(), PROBE).toUri()))
        .map(Path::getParent);
  }

  /**
   * Maven and Gradle package the classes, and at times the generated sources, so the cache lies
   * beside those. Of any other build, only the compiler's own folders are known to be output.
   */
  private Optional<Path> findCache(Path classes) {
    Optional<Matcher> layout = match(BUILD_FOLDER, Optional.of(classes));
    if (layout.isPresent()) {
      return Optional.of(Path.of(layout.get().group("build"), CACHE, layout.get().group("set")));
    }
    Path folder = output(StandardLocation.SOURCE_OUTPUT).orElse(classes);
    // With neither -d nor -s, javac names the working directory, which nothing cleans.
    return folder.equals(Path.of("").toAbsolutePath())
        ? Optional.empty()
        : Optional.of(folder.resolve("." + CACHE));
  }

  /** The cache's folder, if the build has an output folder on disk. */
  Optional<Path> cache() {
    return cache;
  }

  /** Where the compiler puts classes, if that is a folder on disk. */
  Optional<Path> classOutput() {
    return classOutput;
  }

  /** Returns the places where a path may be, best first. */
  List<Path> candidates(Element annotated, String path) {
    return roots(annotated).stream()
        .map(root -> root.resolve(path).toAbsolutePath().normalize())
        .distinct()
        .toList();
  }

  /**
   * Returns the default places of a folder. The main templates belong to the main catalogue, so one
   * among the tests looks only at its own resources.
   */
  List<Path> ownCandidates(Element annotated, String path) {
    List<Path> roots = roots(annotated);
    List<Path> all = candidates(annotated, path);
    boolean isBesideMain =
        roots.size() > 1
            && roots.get(0).endsWith("resources")
            && roots.get(1).endsWith(Path.of("src", "main", "resources"))
            && !roots.get(0).equals(roots.get(1));
    return isBesideMain ? all.subList(0, 1) : all;
  }

  /** Returns the places where the application's bundles and configuration may be. */
  List<Path> resources(Element annotated) {
    return candidates(annotated, "");
  }

  private List<Path> roots(Element annotated) {
    String option = environment.getOptions().get(ROOT_OPTION);
    if (option != null) {
      return List.of(Path.of(option));
    }
    List<Path> roots = new ArrayList<>();
    Optional<Path> sourceRoot = sourceRoot(annotated);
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
    return roots;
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

  private Optional<Path> sourceRoot(Element annotated) {
    Optional<Path> folder =
        probe(() -> Javac.sourceFile(environment, annotated).orElseThrow().toUri())
            .map(Path::getParent);
    List<String> parts =
        Keys.split(
            environment.getElementUtils().getPackageOf(annotated).getQualifiedName().toString());
    for (int i = parts.size() - 1; i >= 0; i--) {
      String part = parts.get(i);
      folder = folder.map(each -> each.endsWith(part) ? each.getParent() : each);
    }
    return folder;
  }

  private static Optional<Matcher> match(Pattern layout, Optional<Path> path) {
    return path.map(each -> layout.matcher(each.toString().replace(File.separatorChar, '/')))
        .filter(Matcher::matches);
  }

  private static Optional<Path> probe(Callable<URI> question) {
    try {
      URI uri = question.call();
      return "file".equals(uri.getScheme())
          ? Optional.of(Path.of(uri).normalize())
          : Optional.empty();
    } catch (Exception | LinkageError unanswered) { // Compilers throw different exceptions.
      return Optional.empty();
    }
  }
}
