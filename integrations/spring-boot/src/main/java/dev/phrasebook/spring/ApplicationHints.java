package dev.phrasebook.spring;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Tells a native image of one application's generated class, libraries and remaining bundles. */
final class ApplicationHints implements BeanFactoryInitializationAotProcessor {
  @Override
  public BeanFactoryInitializationAotContribution processAheadOfTime(
      ConfigurableListableBeanFactory beans) {
    return (generation, code) -> register(generation.getRuntimeHints(), beans);
  }

  private static void register(RuntimeHints hints, ConfigurableListableBeanFactory beans) {
    Binder binder = Binder.get(beans.getBean("environment", Environment.class));
    GeneratedClass application =
        GeneratedClass.named(binder.bind("phrasebook.messages", String.class).orElse(null), beans);
    hints.resources().registerPattern(Libraries.MARKERS);
    Stream.concat(
            application.translatorMethods(), Libraries.translatorMethods(application).stream())
        .forEach(method -> hints.reflection().registerMethod(method, ExecutableMode.INVOKE));
    // Spring Boot's own hints for bundles come with the message source that the starter replaces.
    for (String basename :
        binder
            .bind("spring.messages.basename", Bindable.listOf(String.class))
            .orElseGet(() -> List.of("messages"))) {
      String path = basename.strip().replace('.', '/');
      hints.resources().registerPattern(path + ".properties");
      hints.resources().registerPattern(path + "_*.properties");
    }
  }
}
