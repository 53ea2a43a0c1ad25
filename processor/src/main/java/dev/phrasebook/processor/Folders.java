package dev.phrasebook.processor;

import dev.phrasebook.code.project.Roots;
import dev.phrasebook.processor.compiler.Javac;
import dev.phrasebook.processor.compiler.Resources;
import java.net.URI;
import java.nio.file.Path;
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

  private static final String CACHE = "phrasebook-cache";

  private static final Pattern BUILD_FOLDER =
      Pattern.compile(
          "(?<build>.*/(?:target|build))/(?<set>(?:test-)?classes|classes/[^/]+/[^/]+)");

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
    return probe(() -> filer.getResource(location, resources.module(), Resources.PROBE).toUri())
        .or(
            () ->
                probe(
                    () ->
                        filer
                            .createResource(location, resources.module(), Resources.PROBE)
                            .toUri()))
        .map(Path::getParent);
  }

  /**
   * Maven and Gradle package the classes, and at times the generated sources, so the cache lies
   * beside those. Of any other build, only the compiler's own folders are known to be output.
   */
  private Optional<Path> findCache(Path classes) {
    Optional<Matcher> layout = Roots.match(BUILD_FOLDER, Optional.of(classes));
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

  Roots roots(Element annotated) {
    String option = environment.getOptions().get(ROOT_OPTION);
    if (option != null) {
      return new Roots(List.of(Path.of(option)));
    }
    String name =
        environment.getElementUtils().getPackageOf(annotated).getQualifiedName().toString();
    return Roots.of(
        probe(() -> Javac.sourceFile(environment, annotated).orElseThrow().toUri())
            .map(file -> Roots.sourceRoot(file, name)),
        classOutput);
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
