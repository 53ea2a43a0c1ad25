package dev.phrasebook.code.write;

import dev.phrasebook.analysis.model.JavaType;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Converts between the types of signatures and those of a compiler. */
public final class TypeMirrors {
  private final Types types;
  private final Function<String, @Nullable TypeElement> classes;

  /** Takes a compiler's types, and what finds its class with a qualified name. */
  public TypeMirrors(Types types, Function<String, @Nullable TypeElement> classes) {
    this.types = types;
    this.classes = classes;
  }

  /** Returns the compiler's type, or null if a class is missing or takes other type arguments. */
  public @Nullable TypeMirror mirror(JavaType type) {
    if (type.isPrimitive()) {
      return types.getPrimitiveType(TypeKind.valueOf(type.name().toUpperCase(Locale.ROOT)));
    }
    TypeMirror[] arguments = new TypeMirror[type.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      TypeMirror argument = mirror(type.arguments().get(i));
      if (argument == null) {
        return null;
      }
      arguments[i] = argument;
    }
    return switch (type.name()) {
      case JavaType.ANY -> types.getWildcardType(null, null);
      case JavaType.EXTENDS -> types.getWildcardType(arguments[0], null);
      case JavaType.SUPER -> types.getWildcardType(null, arguments[0]);
      case JavaType.ARRAY -> types.getArrayType(arguments[0]);
      default -> declared(classes.apply(type.name()), arguments);
    };
  }

  private @Nullable TypeMirror declared(@Nullable TypeElement type, TypeMirror[] arguments) {
    if (type == null
        || (arguments.length > 0 && arguments.length != type.getTypeParameters().size())) {
      return null;
    }
    for (int i = 0; i < arguments.length; i++) {
      TypeParameterElement parameter = type.getTypeParameters().get(i);
      if (arguments[i].getKind() != TypeKind.WILDCARD
          && !types.isAssignable(arguments[i], types.erasure(parameter.asType()))) {
        return null;
      }
    }
    try {
      return types.getDeclaredType(type, arguments);
    } catch (IllegalArgumentException innerOfGenericClass) {
      return null;
    }
  }

  /** Returns a compiler's type without its annotations, and with bounds for its variables. */
  public JavaType type(TypeMirror mirror) {
    return switch (mirror.getKind()) {
      case TYPEVAR -> type(types.erasure(mirror));
      case ARRAY -> around(JavaType.ARRAY, ((ArrayType) mirror).getComponentType());
      case DECLARED ->
          new JavaType(
              ((TypeElement) types.asElement(mirror)).getQualifiedName().toString(),
              ((DeclaredType) mirror).getTypeArguments().stream().map(this::argument).toList());
      case ERROR -> new JavaType(types.erasure(mirror).toString(), List.of());
      default -> JavaType.of(mirror.getKind().name().toLowerCase(Locale.ROOT));
    };
  }

  private JavaType argument(TypeMirror mirror) {
    if (mirror.getKind() != TypeKind.WILDCARD) {
      return isOpen(mirror) ? around(JavaType.EXTENDS, mirror) : type(mirror);
    }
    TypeMirror upper = ((WildcardType) mirror).getExtendsBound();
    TypeMirror lower = ((WildcardType) mirror).getSuperBound();
    if (upper != null) {
      return around(JavaType.EXTENDS, upper);
    }
    return lower == null || isOpen(lower)
        ? JavaType.of(JavaType.ANY)
        : around(JavaType.SUPER, lower);
  }

  /** Whether a type has a variable in it, and so stands for many. */
  private static boolean isOpen(TypeMirror mirror) {
    return mirror.getKind() == TypeKind.TYPEVAR
        || (mirror.getKind() == TypeKind.DECLARED
            && ((DeclaredType) mirror).getTypeArguments().stream().anyMatch(TypeMirrors::isOpen));
  }

  private JavaType around(String name, TypeMirror inner) {
    return new JavaType(name, List.of(type(inner)));
  }
}
