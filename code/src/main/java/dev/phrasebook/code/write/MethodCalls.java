package dev.phrasebook.code.write;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.phrasebook.analysis.model.FormatMethod;
import dev.phrasebook.analysis.model.JavaType;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.ValueFormat;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes the class through which the runtime calls the methods that formats name. */
final class MethodCalls {
  /** Each widens to those after it, so a lookup may pass an Integer for a long. */
  private static final List<TypeName> NUMBERS =
      List.of(
          TypeName.BYTE,
          TypeName.SHORT,
          TypeName.INT,
          TypeName.LONG,
          TypeName.FLOAT,
          TypeName.DOUBLE);

  private final Target target;

  /** One statement for each method, whatever its options are. */
  private final Map<String, CodeBlock> calls = new TreeMap<>();

  /** Skips the methods that the target's compiler does not know. */
  MethodCalls(Target target, Collection<Signature> signatures) {
    this.target = target;
    for (Signature signature : signatures) {
      for (Parameter parameter : signature.parameters()) {
        ValueFormat format = parameter.format();
        if (format != null && format.kind() == ValueFormat.Kind.METHOD) {
          add(format.name(), FormatMethod.of(format));
        }
      }
    }
  }

  private void add(String name, FormatMethod method) {
    String id = method.option().isEmpty() ? name : name + "()";
    if (!calls.containsKey(id)) {
      method
          .valueType(target.compiler())
          .ifPresent(type -> calls.put(id, call(name, method, target.erasure(JavaType.of(type)))));
    }
  }

  private CodeBlock call(String name, FormatMethod method, TypeName type) {
    boolean plain = method.option().isEmpty();
    int width = NUMBERS.indexOf(type);
    CodeBlock suits =
        (width < 0 ? List.of(type) : NUMBERS.subList(0, width + 1))
            .stream()
                .map(each -> CodeBlock.of("value instanceof $T", each.box()))
                .collect(CodeBlock.joining(" || "));
    CodeBlock value =
        width < 0
            ? CodeBlock.of("($T) value", type)
            : CodeBlock.of("(($T) value).$LValue()", Number.class, type);
    return CodeBlock.builder()
        .beginControlFlow("if (name.equals($S) && $Loption.isEmpty())", name, plain ? "" : "!")
        .addStatement(
            "return $L ? $T.$L($L, locale$L) : null",
            suits,
            target.erasure(JavaType.of(method.owner())),
            method.name(),
            value,
            plain ? "" : ", option")
        .endControlFlow()
        .build();
  }

  boolean isEmpty() {
    return calls.isEmpty();
  }

  TypeSpec type(ClassName name) {
    MethodSpec.Builder show =
        MethodSpec.methodBuilder("show")
            .addAnnotation(Override.class)
            .addAnnotation(
                AnnotationSpec.builder(SuppressWarnings.class)
                    .addMember(
                        "value",
                        "{$S, $S, $S, $S, $S, $S}",
                        "all",
                        "cast",
                        "deprecation",
                        "rawtypes",
                        "removal",
                        "unchecked")
                    .build())
            .addModifiers(PUBLIC)
            .returns(String.class)
            .addParameter(String.class, "name")
            .addParameter(Object.class, "value")
            .addParameter(Locale.class, "locale")
            .addParameter(String.class, "option")
            .addException(Exception.class);
    calls.values().forEach(show::addCode);
    return TypeSpec.classBuilder(name)
        .addModifiers(PRIVATE, STATIC, FINAL)
        .addSuperinterface(ClassName.get("dev.phrasebook", "FormatMethods"))
        .addMethod(show.addStatement("return null").build())
        .build();
  }
}
