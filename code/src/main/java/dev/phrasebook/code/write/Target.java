package dev.phrasebook.code.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.phrasebook.analysis.model.JavaType;
import dev.phrasebook.analysis.model.JavaTypes;
import dev.phrasebook.internal.message.Keys;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the compiler knows of the place where the class goes.
 *
 * @param name the class to generate
 * @param neighbours the simple names of the package's own types, which would hide those of {@code
 *     java.lang}
 * @param markGenerated whether the module can see {@code @Generated}
 * @param types gives the type for a qualified class name in a signature
 * @param compiler finds the methods that formats name
 */
public record Target(
    ClassName name,
    Set<String> neighbours,
    boolean markGenerated,
    Function<String, TypeName> types,
    JavaTypes compiler) {
  private static final Map<String, TypeName> PRIMITIVES =
      Stream.of(
              TypeName.BOOLEAN,
              TypeName.BYTE,
              TypeName.SHORT,
              TypeName.INT,
              TypeName.LONG,
              TypeName.CHAR,
              TypeName.FLOAT,
              TypeName.DOUBLE)
          .collect(Collectors.toUnmodifiableMap(TypeName::toString, type -> type));

  /** Makes a target without a compiler, for a class that is only compiled against. */
  public static Target of(String className) {
    return new Target(named(className), Set.of(), false, Target::named, JavaTypes.WITHOUT_COMPILER);
  }

  TypeName typeName(JavaType type) {
    TypeName[] arguments = type.arguments().stream().map(this::typeName).toArray(TypeName[]::new);
    return switch (type.name()) {
      case JavaType.ANY -> WildcardTypeName.subtypeOf(Object.class);
      case JavaType.EXTENDS -> WildcardTypeName.subtypeOf(arguments[0]);
      case JavaType.SUPER -> WildcardTypeName.supertypeOf(arguments[0]);
      case JavaType.ARRAY -> ArrayTypeName.of(arguments[0]);
      default ->
          arguments.length == 0
              ? primitiveOrClass(type.name())
              : ParameterizedTypeName.get((ClassName) erasure(type), arguments);
    };
  }

  TypeName erasure(JavaType type) {
    if (type.name().equals(JavaType.ARRAY)) {
      return ArrayTypeName.of(erasure(type.arguments().get(0)));
    }
    TypeName whole = primitiveOrClass(type.name());
    return whole instanceof ParameterizedTypeName generic ? generic.rawType() : whole;
  }

  private TypeName primitiveOrClass(String type) {
    TypeName primitive = PRIMITIVES.get(type);
    return primitive != null ? primitive : types.apply(type);
  }

  private static ClassName named(String qualifiedName) {
    return ClassName.get(Keys.parent(qualifiedName), Keys.last(qualifiedName));
  }
}
