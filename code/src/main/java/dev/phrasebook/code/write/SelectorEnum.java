package dev.phrasebook.code.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.internal.message.Signature;
import javax.lang.model.element.Modifier;

/** Writes the enum of a select's cases. A constant prints as its key, for texts that show it. */
final class SelectorEnum {
  private SelectorEnum() {}

  static TypeSpec of(ClassName name, Signature signature) {
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .addJavadoc("The cases of $L.\n", Javadoc.code(signature.key()));
    for (String key : signature.cases()) {
      type.addEnumConstant(
          JavaNames.constant(key),
          TypeSpec.anonymousClassBuilder("$S", key)
              .addJavadoc("The case $L.\n", Javadoc.code(key))
              .build());
    }
    return type.addField(String.class, "key", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(String.class, "key")
                .addStatement("this.key = key")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("toString")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(String.class)
                .addStatement("return key")
                .build())
        .build();
  }
}
