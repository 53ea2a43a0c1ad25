package dev.phrasebook.spring;

import dev.phrasebook.Translator;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.util.ClassUtils;

/** Finds the class that the processor has generated for an application. */
final class GeneratedClass {
  private GeneratedClass() {}

  /** The names that it may have: the configured one, or {@code Messages} in each root package. */
  static List<String> candidates(@Nullable String configured, ConfigurableBeanFactory beans) {
    if (configured != null) {
      return List.of(configured);
    }
    return AutoConfigurationPackages.has(beans)
        ? AutoConfigurationPackages.get(beans).stream().map(name -> name + ".Messages").toList()
        : List.of();
  }

  /** Asks the context's class loader, which DevTools replaces at each restart. */
  static Optional<Method> translatorMethod(List<String> names, ConfigurableBeanFactory beans) {
    ClassLoader loader = beans.getBeanClassLoader();
    return names.stream()
        .filter(name -> ClassUtils.isPresent(name, loader))
        .map(name -> ClassUtils.resolveClassName(name, loader))
        .map(type -> ClassUtils.getStaticMethod(type, "translator"))
        .filter(Objects::nonNull)
        .filter(method -> method.getReturnType() == Translator.class)
        .findFirst();
  }
}
