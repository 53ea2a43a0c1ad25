package dev.phrasebook.code.read;

import com.sun.source.util.JavacTask;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.internal.message.Keys;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Tells what the members of the generated classes stand for. */
public final class GeneratedClasses {
  /**
   * A generated method.
   *
   * @param chain the names of the methods from the class down to it, with dots between. A
   *     deprecated twin has the chain of the method that it stands for.
   * @param key its message's key, or null if it returns a scope
   */
  public record Method(String className, String chain, @Nullable String key) {}

  private final Map<Element, Map<String, Method>> methods = new HashMap<>();
  private final Set<Element> types = new HashSet<>();
  private final Map<Element, Boolean> unknown = new HashMap<>();

  /** Takes the methods of each class by its qualified name. */
  GeneratedClasses(JavacTask task, Map<String, KeyIndex.Scope> scopes) {
    scopes.forEach(
        (className, scope) -> {
          TypeElement type = task.getElements().getTypeElement(className);
          if (type != null) {
            addTypes(type);
            addMethods(task, className, "", scope, type);
          }
        });
  }

  private void addTypes(TypeElement type) {
    types.add(type);
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::addTypes);
  }

  private void addMethods(
      JavacTask task, String className, String chain, KeyIndex.Scope scope, Element type) {
    Map<String, Method> own = new HashMap<>();
    if (methods.putIfAbsent(type, own) != null) {
      return;
    }
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      String spelled = method.getSimpleName().toString();
      String name = scope.twins().getOrDefault(spelled, spelled);
      KeyIndex.Scope inner = scope.scopes().get(name);
      Element result = task.getTypes().asElement(method.getReturnType());
      if (inner != null || scope.keys().containsKey(name)) {
        own.put(spelled, new Method(className, Keys.join(chain, name), scope.keys().get(name)));
      }
      if (inner != null) {
        addMethods(task, className, Keys.join(chain, name), inner, result);
      } else if (chain.isEmpty() && name.equals("in")) {
        addMethods(task, className, chain, scope, result);
      }
    }
  }

  /** Whether an element is a generated class, or nested in one. */
  boolean hasType(@Nullable Element element) {
    return types.contains(element);
  }

  /**
   * Whether a method is of a generated class that only the class path has, so its key is unknown.
   */
  boolean isOfUnknownClass(ExecutableElement method) {
    Element type = method;
    while (type.getEnclosingElement() instanceof TypeElement outer) {
      type = outer;
    }
    return !types.contains(type) && unknown.computeIfAbsent(type, GeneratedClasses::looksGenerated);
  }

  private static boolean looksGenerated(Element type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> method.getSimpleName().contentEquals("translator"))
        .anyMatch(method -> method.getModifiers().contains(Modifier.STATIC));
  }

  /** Returns the method of a generated type that has a name, or null. */
  @Nullable Method method(@Nullable Element type, String name) {
    return methods.getOrDefault(type, Map.of()).get(name);
  }
}
