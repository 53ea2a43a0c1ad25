package dev.phrasebook.spring.locale;

import dev.phrasebook.Translator;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.EnumSet;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.web.server.WebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;

/** Puts the parts that handle a {@link PathPrefix} around the application's filters. */
@Configuration(proxyBeanMethods = false)
final class PathPrefixConfiguration {
  @Bean
  PathPrefixInstaller phrasebookPathPrefixInstaller(
      Translator translator, LocaleProperties properties, ApplicationContext application) {
    boolean enabled = properties.sources().contains(LocaleProperties.Source.PATH);
    return new PathPrefixInstaller(translator.locales(), enabled, application);
  }

  @Bean(PathPrefixFilter.NAME)
  FilterRegistrationBean<Filter> phrasebookPathPrefixFilter(
      Translator translator, LocaleProperties properties) {
    FilterRegistrationBean<Filter> registration = new First();
    registration.setName(PathPrefixFilter.NAME);
    registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
    return register(registration, new PathPrefixFilter(translator.locales()), properties);
  }

  /** After Spring's filter for forwarded headers, which changes the host and the context path. */
  @Bean
  FilterRegistrationBean<Filter> phrasebookRedirectPrefixFilter(
      Translator translator, LocaleProperties properties) {
    FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>();
    registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 1);
    return register(registration, new RedirectPrefixFilter(translator.locales()), properties);
  }

  /** Mapped by servlet name, since such filters run after all that are mapped by a pattern. */
  @Bean
  FilterRegistrationBean<Filter> phrasebookContextPathFilter(LocaleProperties properties) {
    FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>();
    registration.addServletNames("*");
    registration.setMatchAfter(true);
    return register(registration, new ContextPathFilter(), properties);
  }

  private static FilterRegistrationBean<Filter> register(
      FilterRegistrationBean<Filter> registration, Filter filter, LocaleProperties properties) {
    registration.setFilter(filter);
    registration.setDispatcherTypes(EnumSet.allOf(DispatcherType.class));
    registration.setEnabled(properties.sources().contains(LocaleProperties.Source.PATH));
    return registration;
  }

  /** Comes before the application's filters of the highest precedence too. */
  private static final class First extends FilterRegistrationBean<Filter>
      implements PriorityOrdered {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.springframework.boot.web.server.WebServerFactoryCustomizer")
  static final class EmbeddedServer {
    @Bean
    WebServerFactoryCustomizer<WebServerFactory> phrasebookPathPrefixCustomizer(
        PathPrefixInstaller installer) {
      return factory -> installer.installIn(new ServerFactory(factory));
    }
  }
}
