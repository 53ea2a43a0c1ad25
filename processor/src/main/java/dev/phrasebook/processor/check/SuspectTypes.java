package dev.phrasebook.processor.check;

import com.sun.source.util.JavacTask;
import dev.phrasebook.analysis.uses.KeyIndex.Display;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Knows the types whose values show badly in a text, and what to do about each. */
final class SuspectTypes {
  private final JavacTask task;

  SuspectTypes(JavacTask task) {
    this.task = task;
  }

  /** Returns what is wrong with passing this type for a placeholder, and the remedy. */
  Optional<String> fault(String name, TypeMirror given, Display display) {
    TypeMirror type = task.getTypes().erasure(given);
    String fault =
        switch (type.getKind()) {
          case ARRAY ->
              "an array, which shows as its address. Pass a text, or a List with @format %s: list";
          case FLOAT, DOUBLE -> fault(task.getTypes().boxedClass((PrimitiveType) type), display);
          case DECLARED -> fault((TypeElement) ((DeclaredType) type).asElement(), display);
          default -> null;
        };
    return Optional.ofNullable(fault)
        .map(text -> "gets " + type + " for %{" + name + "}: " + text.replace("%s", name) + ".");
  }

  private @Nullable String fault(TypeElement type, Display display) {
    if (is(type, Double.class, Float.class, BigDecimal.class)) {
      return display == Display.PRINTED
          ? "a fraction, which shows as 1234.5 in every language. Declare @format %s: number"
          : null;
    }
    if (is(type, Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class)) {
      return "it shows as Optional[...]. Pass its value";
    }
    if (is(type, Calendar.class)) {
      return "it shows all its fields. Pass its toInstant(), with @format %s: date";
    }
    if (is(type, Date.class)) {
      return display == Display.PRINTED
          ? "a date, which shows alike in every language. Declare @format %s: auto"
          : null;
    }
    if (is(type, TemporalAccessor.class) && type.getKind() != ElementKind.ENUM) {
      return display == Display.BY_TYPE || is(type, Year.class)
          ? null
          : "a date or time, which shows alike in every language. Declare @format %s: "
              + dateFormat(type);
    }
    return is(type, Supplier.class) ? null : faultAsText(type);
  }

  private String dateFormat(TypeElement type) {
    if (is(type, YearMonth.class, MonthDay.class)) {
      return is(type, YearMonth.class) ? "skeleton(yMMMM)" : "skeleton(MMMMd)";
    }
    if (is(type, LocalTime.class, OffsetTime.class)) {
      return "clock";
    }
    return is(type, LocalDate.class) ? "date" : "time";
  }

  private @Nullable String faultAsText(TypeElement type) {
    TypeElement printer = printer(type);
    if (printer != null && !printer.getQualifiedName().toString().startsWith("java.")) {
      return null;
    }
    if (is(type, Collection.class)) {
      return "a collection, which shows as [a, b]. Declare @format %s: list";
    }
    if (is(type, Map.class)) {
      return "a map, which shows as {a=b}. Pass a text";
    }
    if (printer != null) {
      return null;
    }
    return switch (type.getKind()) {
      case ENUM ->
          "an enum, which shows its constant's name. Give each constant a text with @select %s: "
              + type.getQualifiedName();
      case RECORD ->
          "a record without its own toString, which shows all its components. Pass one, or declare a format of your own";
      // Object and abstract types say nothing about the value's class.
      case CLASS ->
          type.getSuperclass().getKind() == TypeKind.NONE
                  || type.getModifiers().contains(Modifier.ABSTRACT)
              ? null
              : "a class without toString, which shows as its address. Pass a text, or declare a format of your own";
      default -> null;
    };
  }

  /** Returns the nearest class with a {@code toString} that someone wrote for it, or null. */
  private static @Nullable TypeElement printer(TypeElement type) {
    if (!(type.getSuperclass() instanceof DeclaredType parent)
        || type.getQualifiedName().contentEquals(Enum.class.getName())) {
      return null;
    }
    if (ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .anyMatch(method -> isWrittenToString(type, method))) {
      return type;
    }
    return type.getKind() == ElementKind.RECORD ? null : printer((TypeElement) parent.asElement());
  }

  /** In a class file, only {@code final} marks the method that javac gives to a record. */
  private static boolean isWrittenToString(TypeElement type, ExecutableElement method) {
    return method.getSimpleName().contentEquals("toString")
        && method.getParameters().isEmpty()
        && (type.getKind() != ElementKind.RECORD
            || !method.getModifiers().contains(Modifier.FINAL)
            || !method.getAnnotationMirrors().isEmpty());
  }

  private boolean is(TypeElement type, Class<?>... candidates) {
    Types types = task.getTypes();
    return Stream.of(candidates)
        .map(candidate -> task.getElements().getTypeElement(candidate.getName()))
        .anyMatch(
            known -> types.isSubtype(types.erasure(type.asType()), types.erasure(known.asType())));
  }
}
