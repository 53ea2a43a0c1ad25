package dev.phrasebook.analysis.model;

import java.util.List;
import java.util.Optional;

/** Looks up the classes that declarations name. It is never called from a worker thread. */
public interface JavaTypes {
  /** Without a compiler, only the classes of {@code java.lang} are known. */
  JavaTypes WITHOUT_COMPILER =
      type ->
          !type.startsWith("java.lang.") || Class.forName(Object.class.getModule(), type) != null;

  /** Whether the generated class could name this class. */
  boolean exists(String qualifiedName);

  /**
   * The constants of a class that exists, which are none unless it is an enum; empty if unknown.
   */
  default Optional<List<String>> constants(String qualifiedName) {
    return Optional.empty();
  }

  /** The first parameter's type of each method that could serve as this one; empty if unknown. */
  default Optional<List<String>> valueTypes(FormatMethod method) {
    return Optional.empty();
  }

  /** The value of a constant field of a class that exists; empty if unknown. */
  default Optional<String> constant(String qualifiedName, String field) {
    return Optional.empty();
  }

  /** Whether a type, all of whose classes exist, has the arguments they take; true if unknown. */
  default boolean isWellFormed(JavaType type) {
    return true;
  }

  /** Whether a value of one type may be passed as another; true if unknown. */
  default boolean isAssignable(JavaType from, JavaType to) {
    return true;
  }
}
