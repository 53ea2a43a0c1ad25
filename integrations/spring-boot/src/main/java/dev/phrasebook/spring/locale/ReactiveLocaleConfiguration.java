package dev.phrasebook.spring.locale;

import dev.phrasebook.Translator;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.SimpleLocaleContext;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.i18n.AcceptHeaderLocaleContextResolver;
import org.springframework.web.server.i18n.LocaleContextResolver;

/** Makes a WebFlux request's locale the current one, on each thread that works for the request. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnBooleanProperty(name = "phrasebook.locale.reactive", matchIfMissing = true)
final class ReactiveLocaleConfiguration {
  private static final String REGISTRY = "io.micrometer.context.ContextRegistry";

  @Bean
  @ConditionalOnMissingClass(REGISTRY)
  SmartInitializingSingleton phrasebookWebFluxNotice() {
    return () ->
        LogFactory.getLog(LocaleAutoConfiguration.class)
            .warn(
                "Generated methods do not follow the locale of a WebFlux request. Add the dependency"
                    + " io.micrometer:context-propagation, or set phrasebook.locale.reactive=false.");
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = REGISTRY)
  static final class WithPropagation {
    @Bean
    @Lazy(false)
    ReactorPropagation phrasebookReactorPropagation(Environment environment) {
      return new ReactorPropagation(environment.getProperty("spring.reactor.context-propagation"));
    }

    @Bean
    HttpHandlerDecoratorFactory phrasebookExchangeLocale() {
      return ExchangeLocale::around;
    }

    @Bean
    @Order(Ordered.HIGHEST_PRECEDENCE)
    WebFilter phrasebookEarlyLocaleWebFilter() {
      return ExchangeLocale::resolve;
    }

    /** Asks again, since a resolver may read what other filters have found, such as the user. */
    @Bean
    WebFilter phrasebookLocaleWebFilter() {
      return ExchangeLocale::resolve;
    }

    @Bean
    @ConditionalOnMissingBean(name = "localeContextResolver")
    @Conditional(BootsResolverIsNotConfigured.class)
    LocaleContextResolver localeContextResolver(Translator translator) {
      return new AcceptHeaderLocaleContextResolver() {
        @Override
        public LocaleContext resolveLocaleContext(ServerWebExchange exchange) {
          String header = exchange.getRequest().getHeaders().getFirst("Accept-Language");
          return new SimpleLocaleContext(translator.locales().bestMatch(header));
        }
      };
    }
  }
}
