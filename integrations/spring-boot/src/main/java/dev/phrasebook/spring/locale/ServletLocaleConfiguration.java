package dev.phrasebook.spring.locale;

import dev.phrasebook.Translator;
import dev.phrasebook.spring.locale.LocaleProperties.Source;
import jakarta.servlet.DispatcherType;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;

/** Chooses each request's locale, unless the application's own resolver does. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@EnableConfigurationProperties(LocaleProperties.class)
@Import(PathPrefixConfiguration.class)
final class ServletLocaleConfiguration {
  /** Where Spring Boot puts the filter that binds the container's locale to the thread. */
  private static final int REQUEST_CONTEXT = -105;

  /** Where Spring Boot puts Spring Security's filters. */
  private static final int SECURITY = -100;

  /** The resolvers are fetched late, since one may depend on Spring's {@code LocaleResolver}. */
  @Bean
  LocaleSources phrasebookLocaleSources(
      Translator translator,
      LocaleProperties properties,
      ObjectProvider<RequestLocaleResolver> resolvers,
      ConfigurableListableBeanFactory beans,
      Environment environment) {
    boolean ownResolver = OwnLocaleResolver.existsIn(beans);
    boolean listed =
        Binder.get(environment)
            .bind("phrasebook.locale.sources", Bindable.listOf(Source.class))
            .isBound();
    List<Source> order = properties.sources();
    if (ownResolver && !listed) {
      order =
          beans.getBeanNamesForType(RequestLocaleResolver.class).length == 0
              ? List.of()
              : List.of(Source.PARAMETER, Source.RESOLVER);
    }
    return new LocaleSources(
        translator.locales(),
        properties,
        order,
        ownResolver,
        SingletonSupplier.of(() -> resolvers.orderedStream().toList())::obtain);
  }

  @Bean
  FilterRegistrationBean<EarlyLocaleFilter> phrasebookEarlyLocaleFilter(LocaleSources sources) {
    var registration = new FilterRegistrationBean<>(new EarlyLocaleFilter(sources));
    registration.setDispatcherTypes(
        DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR);
    registration.setOrder(REQUEST_CONTEXT + 1);
    registration.setEnabled(sources.areUsed());
    return registration;
  }

  /** After security, so that a resolver knows the user. */
  @Bean
  FilterRegistrationBean<LocaleFilter> phrasebookLocaleFilter(
      LocaleSources sources, LocaleProperties properties) {
    var registration =
        new FilterRegistrationBean<>(new LocaleFilter(sources, properties.parameter()));
    registration.setOrder(SECURITY + 10);
    registration.setEnabled(sources.areUsed());
    return registration;
  }

  @Bean
  @ConditionalOnMissingBean(name = DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME)
  @Conditional(BootsResolverIsNotConfigured.class)
  SourcesLocaleResolver localeResolver(LocaleSources sources) {
    return new SourcesLocaleResolver(sources);
  }

  @Bean
  static OwnLocaleResolver phrasebookOwnLocaleResolver(ConfigurableListableBeanFactory beans) {
    return new OwnLocaleResolver(beans);
  }

  @Bean
  LocaleLinks localeLinks(Translator translator, LocaleProperties properties) {
    return new LocaleLinks(translator.locales(), properties);
  }
}
