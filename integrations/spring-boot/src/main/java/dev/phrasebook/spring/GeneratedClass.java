package dev.phrasebook.spring;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Translator;
import dev.phrasebook.internal.message.Keys;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * The class that the processor has generated for an application.
 *
 * @param names the configured one, or else {@code Messages} in each of the application's packages,
 *     or in the nearest above them that has it
 * @param loader the context's, which DevTools replaces at each restart
 */
record GeneratedClass(List<String> names, @Nullable ClassLoader loader) {
  static GeneratedClass of(PhrasebookProperties properties, ConfigurableBeanFactory beans) {
    Class<?> configured = properties.messages();
    return named(configured == null ? null : configured.getName(), beans);
  }

  static GeneratedClass named(@Nullable String configured, ConfigurableBeanFactory beans) {
    ClassLoader loader = beans.getBeanClassLoader();
    if (configured != null) {
      return new GeneratedClass(List.of(configured), loader);
    }
    List<String> packages =
        AutoConfigurationPackages.has(beans) ? AutoConfigurationPackages.get(beans) : List.of();
    // A test may have an application class of its own, in a package below the real one's.
    return Stream.iterate(packages, level -> !level.isEmpty(), GeneratedClass::parents)
        .map(level -> in(level, loader))
        .filter(candidate -> candidate.translatorMethod().isPresent())
        .findFirst()
        .orElseGet(() -> in(packages, loader));
  }

  private static GeneratedClass in(List<String> packages, @Nullable ClassLoader loader) {
    return new GeneratedClass(packages.stream().map(name -> name + ".Messages").toList(), loader);
  }

  private static List<String> parents(List<String> packages) {
    return packages.stream().map(Keys::parent).filter(name -> !name.isEmpty()).toList();
  }

  Optional<Method> translatorMethod() {
    return translatorMethods().findFirst();
  }

  Stream<Method> translatorMethods() {
    return names.stream()
        .filter(name -> ClassUtils.isPresent(name, loader))
        .map(name -> ClassUtils.resolveClassName(name, loader))
        .map(type -> ClassUtils.getStaticMethod(type, "translator"))
        .filter(Objects::nonNull)
        .filter(method -> method.getReturnType() == Translator.class);
  }

  Translator translator() {
    Method method =
        translatorMethod()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "There is no class that Phrasebook generated among "
                            + names
                            + ". Put @Translations on the application's package, name the class in"
                            + " phrasebook.messages, or make a bean of Messages.translator()."));
    return invoke(method);
  }

  static Translator invoke(Method translatorMethod) {
    return (Translator) requireNonNull(ReflectionUtils.invokeMethod(translatorMethod, null));
  }

  /** Whether the context's loader has defined it but not the runtime, as under DevTools. */
  @SuppressWarnings("ReferenceEquality") // A class loader is equal only to itself.
  boolean isReloaded() {
    return loader != Translator.class.getClassLoader()
        && translatorMethod()
            .filter(method -> method.getDeclaringClass().getClassLoader() == loader)
            .isPresent();
  }
}
