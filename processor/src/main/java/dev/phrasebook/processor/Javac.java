package dev.phrasebook.processor;

import com.sun.source.util.JavacTask;
import java.lang.reflect.Field;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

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
