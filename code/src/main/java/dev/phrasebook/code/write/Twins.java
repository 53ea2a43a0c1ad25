package dev.phrasebook.code.write;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.phrasebook.analysis.model.Accessor;

/** Keeps the literal name of a key in capitals, such as {@code dISKFULL}, for its callers. */
final class Twins {
  private Twins() {}

  /** Adds a method, and its deprecated twin if it has one. */
  static void add(TypeSpec.Builder type, Accessor accessor, MethodSpec.Builder method) {
    MethodSpec current = method.build();
    type.addMethod(current);
    if (accessor.hasTwin()) {
      // The twin repeats the body, since a call would take more of the class's constants.
      type.addMethod(
          method
              .setName(accessor.literalName())
              .returns(current.returnType())
              .addAnnotation(Deprecated.class)
              .addJavadoc("@deprecated Call {@code $L} instead.\n", accessor.name())
              .build());
    }
  }
}
