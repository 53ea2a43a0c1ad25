package dev.phrasebook.processor.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.JavaFileObject;

/** Reaches javac's public tree API, where the compiler is javac. */
public final class Javac {
  private Javac() {}

  /** The running compilation. */
  public static Optional<JavacTask> task(ProcessingEnvironment environment) {
    try {
      return Optional.of(JavacTask.instance(environment));
    } catch (IllegalArgumentException | LinkageError notJavac) {
      return Optional.empty();
    }
  }

  /** The file that declares an element. */
  public static Optional<JavaFileObject> sourceFile(
      ProcessingEnvironment environment, Element element) {
    return task(environment)
        .map(task -> Trees.instance(task).getPath(element))
        .map(path -> path.getCompilationUnit().getSourceFile());
  }

  /**
   * Whether javac is known to read and write sources in UTF-8. No API gives its encoding, but the
   * reader that it opens for a source file does.
   */
  public static boolean usesUtf8(ProcessingEnvironment environment, Element element) {
    Optional<JavaFileObject> file = sourceFile(environment, element);
    try (Reader reader = file.isPresent() ? file.get().openReader(true) : null) {
      return reader instanceof InputStreamReader decoder
          && UTF_8.aliases().contains(decoder.getEncoding());
    } catch (IOException | UnsupportedOperationException | IllegalStateException unknown) {
      return false;
    }
  }
}
