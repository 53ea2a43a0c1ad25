package dev.phrasebook.spring.locale;

import dev.phrasebook.spring.PhrasebookAutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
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
      "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration",
      "org.springframework.boot.autoconfigure.web.reactive.WebFluxAutoConfiguration",
      "org.springframework.boot.webflux.autoconfigure.WebFluxAutoConfiguration"
    })
@Import({ServletLocaleConfiguration.class, ReactiveLocaleConfiguration.class})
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
}
