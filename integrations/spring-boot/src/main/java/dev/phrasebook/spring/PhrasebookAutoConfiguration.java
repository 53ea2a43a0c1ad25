package dev.phrasebook.spring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.Translator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.autoconfigure.context.MessageSourceProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.core.Ordered;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** Provides the {@link Translator}, and a {@link MessageSource} that reads the same texts. */
@AutoConfiguration(before = MessageSourceAutoConfiguration.class)
@AutoConfigureOrder(Ordered.HIGHEST_PRECEDENCE)
@EnableConfigurationProperties(PhrasebookProperties.class)
public final class PhrasebookAutoConfiguration {
  PhrasebookAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  Translator phrasebookTranslator(
      PhrasebookProperties properties, ConfigurableListableBeanFactory beans) {
    return GeneratedClass.of(properties, beans).translator();
  }

  @Bean
  Libraries phrasebookLibraries(
      PhrasebookProperties properties, ConfigurableListableBeanFactory beans) {
    return new Libraries(GeneratedClass.of(properties, beans));
  }

  @Bean
  @ConditionalOnMissingBean(name = "messageSource", search = SearchStrategy.CURRENT)
  MessageSource messageSource(
      Translator translator, Libraries libraries, ApplicationContext context) {
    return source(translator, libraries, context);
  }

  private static MessageSource source(
      Translator translator, Libraries libraries, ApplicationContext context) {
    MessageSourceProperties properties =
        Binder.get(context.getEnvironment())
            .bindOrCreate("spring.messages", MessageSourceProperties.class);
    CatalogAndBundles texts =
        new CatalogAndBundles(translator, libraries, properties.getBasename());
    texts.setDefaultEncoding(properties.getEncoding().name());
    texts.setFallbackToSystemLocale(properties.isFallbackToSystemLocale());
    texts.setAlwaysUseMessageFormat(properties.isAlwaysUseMessageFormat());
    texts.setUseCodeAsDefaultMessage(properties.isUseCodeAsDefaultMessage());
    texts.setCommonMessages(read(requireNonNullElse(properties.getCommonMessages(), List.of())));
    if (properties.getCacheDuration() != null) {
      texts.setCacheMillis(properties.getCacheDuration().toMillis());
    }
    texts.setBeanClassLoader(requireNonNull(context.getClassLoader()));
    return new PhrasebookMessageSource(texts);
  }

  private static Properties read(List<Resource> files) {
    Properties messages = new Properties();
    for (Resource file : files) {
      try {
        PropertiesLoaderUtils.fillProperties(messages, file);
      } catch (IOException e) {
        throw new UncheckedIOException(
            "spring.messages.common-messages names " + file + ", which cannot be read.", e);
      }
    }
    return messages;
  }

  /** Nested, so that its condition is decided before the starter's own bean is registered. */
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnBean(name = "messageSource", search = SearchStrategy.CURRENT)
  static class OwnMessageSource {
    @Bean(defaultCandidate = false)
    MessageSource phrasebookMessageSource(
        Translator translator, Libraries libraries, ApplicationContext context) {
      return source(translator, libraries, context);
    }

    @Bean
    SmartInitializingSingleton phrasebookMessageSourceCheck(ConfigurableListableBeanFactory beans) {
      return () -> {
        if (beans.getDependentBeans("phrasebookMessageSource").length == 0) {
          LogFactory.getLog(PhrasebookAutoConfiguration.class)
              .warn(
                  "The application has a messageSource bean of its own, so templates and field"
                      + " errors do not read the locale files. Remove the bean, or make"
                      + " @Qualifier(\"phrasebookMessageSource\") MessageSource its parent.");
        }
      };
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "jakarta.validation.Configuration")
  static class BeanValidation {
    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static ValidatorPostProcessor phrasebookConstraintMessages(
        ObjectProvider<Translator> translator, ObjectProvider<Libraries> libraries) {
      return new ValidatorPostProcessor(translator, libraries);
    }
  }
}
