package dev.phrasebook.spring;

import dev.phrasebook.Translator;
import java.lang.reflect.Method;
import java.util.List;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.autoconfigure.context.MessageSourceProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.validation.MessageInterpolatorFactory;
import org.springframework.boot.validation.autoconfigure.ValidationConfigurationCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Provides the {@link Translator}, and a {@link MessageSource} that reads the same texts. */
@AutoConfiguration(before = MessageSourceAutoConfiguration.class)
@AutoConfigureOrder(Ordered.HIGHEST_PRECEDENCE)
@EnableConfigurationProperties(PhrasebookProperties.class)
public final class PhrasebookAutoConfiguration {
  PhrasebookAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  Translator phrasebookTranslator(PhrasebookProperties properties, ApplicationContext context) {
    BeanFactory beans = context.getAutowireCapableBeanFactory();
    List<String> names =
        properties.messages() != null
            ? List.of(properties.messages().getName())
            : AutoConfigurationPackages.has(beans)
                ? AutoConfigurationPackages.get(beans).stream()
                    .map(name -> name + ".Messages")
                    .toList()
                : List.of();
    for (String name : names) {
      Method method =
          ClassUtils.isPresent(name, context.getClassLoader())
              ? ClassUtils.getStaticMethod(
                  ClassUtils.resolveClassName(name, context.getClassLoader()), "translator")
              : null;
      if (method != null
          && ReflectionUtils.invokeMethod(method, null) instanceof Translator translator) {
        return translator;
      }
    }
    throw new IllegalStateException(
        "There is no class that Phrasebook generated among "
            + names
            + ". Put @Translations on the application's package, name the class in phrasebook.messages, or make a bean of Messages.translator().");
  }

  @Bean
  @ConditionalOnMissingBean(name = "messageSource", search = SearchStrategy.CURRENT)
  MessageSource messageSource(Translator translator, Environment environment) {
    PhrasebookMessageSource source = new PhrasebookMessageSource(translator);
    source.setParentMessageSource(bundles(environment));
    return source;
  }

  /**
   * The application's {@code .properties} bundles stay in use, for keys that have not moved yet.
   */
  private static MessageSource bundles(Environment environment) {
    MessageSourceProperties properties =
        Binder.get(environment).bindOrCreate("spring.messages", MessageSourceProperties.class);
    ResourceBundleMessageSource bundles = new ResourceBundleMessageSource();
    bundles.setBasenames(properties.getBasename().toArray(String[]::new));
    bundles.setDefaultEncoding(properties.getEncoding().name());
    bundles.setFallbackToSystemLocale(properties.isFallbackToSystemLocale());
    bundles.setAlwaysUseMessageFormat(properties.isAlwaysUseMessageFormat());
    return bundles;
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(ValidationConfigurationCustomizer.class)
  static class BeanValidation {
    @Bean
    ValidationConfigurationCustomizer phrasebookConstraintMessages(
        Translator translator, Environment environment) {
      return configuration ->
          configuration.messageInterpolator(
              new ConstraintMessages(
                  translator, new MessageInterpolatorFactory(bundles(environment)).getObject()));
    }
  }
}
