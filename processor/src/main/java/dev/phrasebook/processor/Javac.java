package dev.phrasebook.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.lang.reflect.Field;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.JavaFileObject;

/** Reaches javac's public tree API, where the compiler is javac. */
final class Javac {
  private Javac() {}

  static Optional<JavacTask> task(ProcessingEnvironment environment) {
    try {
      return Optional.of(JavacTask.instance(environment));
    } catch (IllegalArgumentException notJavacsOwn) {
      return wrapped(environment).flatMap(Javac::task);
    } catch (LinkageError noJavac) {
      return Optional.empty();
    }
  }

  static Optional<JavaFileObject> sourceFile(ProcessingEnvironment environment, Element element) {
    return task(environment)
        .map(task -> Trees.instance(task).getPath(element))
        .map(path -> path.getCompilationUnit().getSourceFile());
  }

  /**
   * Whether javac is known to read and write sources in UTF-8. No API gives its encoding, but the
   * reader that it opens for a source file does.
   */
  static boolean usesUtf8(ProcessingEnvironment environment, Element element) {
    Optional<JavaFileObject> file = sourceFile(environment, element);
    try (Reader reader = file.isPresent() ? file.get().openReader(true) : null) {
      return reader instanceof InputStreamReader decoder
          && UTF_8.aliases().contains(decoder.getEncoding());
    } catch (IOException | UnsupportedOperationException | IllegalStateException unknown) {
      return false;
    }
  }

  /**
   * Gradle hands an incremental processor a wrapper, which keeps javac's environment in a field.
   */
  private static Optional<ProcessingEnvironment> wrapped(ProcessingEnvironment wrapper) {
    try {
      for (Field field : wrapper.getClass().getDeclaredFields()) {
        if (field.getType() == ProcessingEnvironment.class && field.trySetAccessible()) {
          return Optional.ofNullable((ProcessingEnvironment) field.get(wrapper))
              .filter(inner -> inner != wrapper);
        }
      }
      return Optional.empty();
    } catch (IllegalAccessException refused) {
      return Optional.empty();
    }
  }
}
