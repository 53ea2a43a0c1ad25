package dev.phrasebook.spring.locale;

import dev.phrasebook.spring.PhrasebookAutoConfiguration;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.core.env.Environment;

/** Gives generated methods and Spring one current locale, in requests and in tasks. */
@AutoConfiguration(
    after = PhrasebookAutoConfiguration.class,
    beforeName = {
      "org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration",
      "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration"
    })
@Import(ServletLocaleConfiguration.class)
@ImportRuntimeHints(LocaleHints.class)
public final class LocaleAutoConfiguration {
  LocaleAutoConfiguration() {}

  @Bean
  static SharedLocale phrasebookSharedLocale() {
    return new SharedLocale();
  }

  @Bean
  static TaskLocales phrasebookTaskLocales(Environment environment) {
    return new TaskLocales(
        Binder.get(environment).bind(TaskLocales.PROPERTY, Boolean.class).orElseGet(() -> true));
  }

  @Bean
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  SmartInitializingSingleton phrasebookWebFluxNotice() {
    return () ->
        LogFactory.getLog(LocaleAutoConfiguration.class)
            .warn(
                "Under WebFlux, generated methods do not follow the request's locale, phrasebook.locale.* has no effect, and there is no editor. Pass the exchange's locale to Messages.in(locale) or to the MessageSource.");
  }
}
