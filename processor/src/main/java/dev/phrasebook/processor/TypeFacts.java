package dev.phrasebook.processor;

import dev.phrasebook.analysis.model.FormatMethod;
import dev.phrasebook.code.write.TypeMirrors;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** What the compiler knows of the members and supertypes of a class that locale files name. */
record TypeFacts(TypeElement type, ProcessingEnvironment environment, TypeMirrors mirrors) {
  private static final String STRING = String.class.getName();
  private static final String LOCALE = Locale.class.getName();

  /** The first parameter's type of each method that could serve as this one. */
  List<String> valueTypes(FormatMethod wanted) {
    List<String> rest = wanted.option().isEmpty() ? List.of(LOCALE) : List.of(LOCALE, STRING);
    return formats()
        .filter(method -> method.getSimpleName().contentEquals(wanted.name()))
        .map(this::parameters)
        .filter(all -> all.subList(1, all.size()).equals(rest))
        .map(all -> all.get(0))
        .distinct()
        .sorted()
        .toList();
  }

  Map<String, String> constants() {
    Map<String, String> constants = new TreeMap<>();
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (field.getConstantValue() instanceof String value) {
        constants.put(field.getSimpleName().toString(), value);
      }
    }
    return constants;
  }

  /** Changes whenever an answer here does, or one about the class's assignments. */
  String description() {
    return List.of(
            formats()
                .map(method -> method.getSimpleName() + " " + parameters(method))
                .sorted()
                .toList(),
            constants().hashCode(),
            type.getTypeParameters().stream().map(each -> each.getBounds().toString()).toList(),
            supertypes(type.asType()).distinct().toList())
        .toString();
  }

  private Stream<ExecutableElement> formats() {
    return ElementFilter.methodsIn(environment.getElementUtils().getAllMembers(type)).stream()
        .filter(
            method -> method.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC)))
        .filter(method -> method.getParameters().size() > 1)
        .filter(method -> mirrors.type(method.getReturnType()).name().equals(STRING));
  }

  private List<String> parameters(ExecutableElement method) {
    return method.getParameters().stream()
        .map(each -> mirrors.type(each.asType()).toString())
        .toList();
  }

  private Stream<String> supertypes(TypeMirror mirror) {
    return environment.getTypeUtils().directSupertypes(mirror).stream()
        .flatMap(above -> Stream.concat(Stream.of(above.toString()), supertypes(above)));
  }
}
