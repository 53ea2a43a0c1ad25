package dev.phrasebook.spring.locale;

import dev.phrasebook.Translator;
import dev.phrasebook.spring.PhrasebookAutoConfiguration;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;

/** Makes generated methods, and Spring itself, follow the locale of each request. */
@AutoConfiguration(
    after = PhrasebookAutoConfiguration.class,
    beforeName = "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration")
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@EnableConfigurationProperties(LocaleProperties.class)
@Import(PathPrefixConfiguration.class)
public final class LocaleAutoConfiguration {
  /** Where Spring Boot puts Spring Security's filters. */
  private static final int SECURITY = -100;

  LocaleAutoConfiguration() {}

  /** After security, so that a resolver knows the user. */
  @Bean
  FilterRegistrationBean<LocaleFilter> phrasebookLocaleFilter(
      Translator translator,
      LocaleProperties properties,
      ObjectProvider<RequestLocaleResolver> resolvers) {
    LocaleSources sources =
        new LocaleSources(translator.locales(), properties, resolvers.orderedStream().toList());
    FilterRegistrationBean<LocaleFilter> registration =
        new FilterRegistrationBean<>(
            new LocaleFilter(sources, translator.locales(), properties.parameter()));
    registration.setOrder(SECURITY + 10);
    return registration;
  }

  @Bean
  @ConditionalOnMissingBean(name = "localeResolver")
  LocaleResolver localeResolver(Translator translator) {
    return new LocaleResolver() {
      @Override
      public Locale resolveLocale(HttpServletRequest request) {
        return translator.locale();
      }

      @Override
      public void setLocale(
          HttpServletRequest request,
          @Nullable HttpServletResponse response,
          @Nullable Locale locale) {
        throw new UnsupportedOperationException(
            "The locale comes from phrasebook.locale.sources. To remember a choice, add a RequestLocaleResolver.");
      }
    };
  }

  @Bean
  LocaleLinks localeLinks(Translator translator, LocaleProperties properties) {
    return new LocaleLinks(translator.locales(), properties);
  }
}
