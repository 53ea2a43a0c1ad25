package dev.phrasebook.spring.actuate;

import dev.phrasebook.Translator;
import dev.phrasebook.spring.BackendsAutoConfiguration;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;

/** Tells Actuator how the backends are doing, and how many problems there have been. */
@AutoConfiguration(after = BackendsAutoConfiguration.class)
@ConditionalOnClass(name = "org.springframework.boot.actuate.endpoint.annotation.Endpoint")
public final class ActuatorAutoConfiguration {
  ActuatorAutoConfiguration() {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(HealthIndicator.class)
  static class HealthContribution {
    /** Always up: the last good texts are served, and a restart would only lose them. */
    @Bean
    @ConditionalOnEnabledHealthIndicator("phrasebook")
    @ConditionalOnMissingBean(name = "phrasebookHealthIndicator")
    HealthIndicator phrasebookHealthIndicator(Translator translator) {
      return () -> Health.up().withDetails(HealthDetails.of(translator.overrides())).build();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = Boot3HealthIndicator.INDICATOR)
  @Conditional(Boot3HealthIndicator.Enabled.class)
  @ImportRuntimeHints(Boot3HealthIndicator.Hints.class)
  static class Boot3HealthContribution {
    /** The wildcard makes Spring ask the factory for the bean's type. */
    @Bean
    @ConditionalOnMissingBean(name = "phrasebookHealthIndicator")
    static FactoryBean<?> phrasebookHealthIndicator(ObjectProvider<Translator> translator) {
      return new Boot3HealthIndicator(() -> HealthDetails.of(translator.getObject().overrides()));
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(MeterBinder.class)
  static class Metrics {
    @Bean
    ProblemCounters phrasebookProblemCounters() {
      return new ProblemCounters();
    }
  }
}
