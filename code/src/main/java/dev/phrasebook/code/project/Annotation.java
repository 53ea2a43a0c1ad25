package dev.phrasebook.code.project;

import dev.phrasebook.internal.locale.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * One {@code @Translations}. It is read from mirrors, as the processor's jar does not hold its
 * class.
 *
 * @param extending what the compiler gives for that attribute, which is a type unless it is in
 *     error
 */
public record Annotation(
    Element element,
    List<String> paths,
    List<String> templates,
    boolean namesTemplates,
    String defaultLocale,
    String className,
    boolean lenient,
    Optional<Object> extending) {
  /** The annotation's qualified name. */
  public static final String NAME = "dev.phrasebook.Translations";

  /** That of the annotation which holds several. */
  public static final String REPEATED = NAME + ".Repeated";

  /** Returns those on a type or a package, in their order. */
  public static List<Annotation> on(Element element) {
    List<Annotation> annotations = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      String name =
          ((TypeElement) mirror.getAnnotationType().asElement()).getQualifiedName().toString();
      if (name.equals(NAME)) {
        annotations.add(read(element, mirror));
      } else if (name.equals(REPEATED)) {
        values(mirror, "value", "").stream()
            .filter(AnnotationMirror.class::isInstance)
            .forEach(each -> annotations.add(read(element, (AnnotationMirror) each)));
      }
    }
    return annotations;
  }

  private static Annotation read(Element element, AnnotationMirror mirror) {
    return new Annotation(
        element,
        values(mirror, "path", "locales").stream().map(Object::toString).toList(),
        values(mirror, "templates", "templates").stream().map(Object::toString).toList(),
        mirror.getElementValues().keySet().stream()
            .anyMatch(name -> name.getSimpleName().contentEquals("templates")),
        values(mirror, "defaultLocale", "").get(0).toString(),
        values(mirror, "className", "Messages").get(0).toString(),
        values(mirror, "lenient", false).get(0).equals(true),
        values(mirror, "extending", "").stream()
            .filter(type -> !type.equals("") && !type.toString().equals("void"))
            .findFirst());
  }

  private static List<Object> values(AnnotationMirror mirror, String attribute, Object otherwise) {
    for (var written : mirror.getElementValues().entrySet()) {
      if (written.getKey().getSimpleName().contentEquals(attribute)) {
        Object value = written.getValue().getValue();
        return value instanceof List<?> list
            ? list.stream().map(each -> ((AnnotationValue) each).getValue()).toList()
            : List.of(value);
      }
    }
    return List.of(otherwise);
  }

  /** Says what is wrong with the attributes, if anything is. */
  public Optional<String> fault() {
    if (extending.isPresent()
        && (!className.equals("Messages")
            || !defaultLocale.isEmpty()
            || (namesTemplates && !templates.isEmpty()))) {
      return Optional.of(
          "extending generates no class, and the library decides the default locale. Remove className, defaultLocale and templates.");
    }
    if (!SourceVersion.isName(className)
        || className.contains(".")
        || className.matches("var|record|yield|sealed|permits")) {
      return Optional.of(
          "className = \""
              + className
              + "\" is not a simple class name. Write one such as \"Messages\".");
    }
    if (!defaultLocale.isEmpty() && !Tag.isWellFormed(defaultLocale)) {
      return Optional.of(
          "defaultLocale = \""
              + defaultLocale
              + "\" is not a locale tag. Write one such as \"en\" or \"pt-BR\".");
    }
    return paths.isEmpty()
        ? Optional.of("path is empty. Name at least one folder.")
        : Optional.empty();
  }
}
