package dev.phrasebook.spring;

import dev.phrasebook.Translator;
import jakarta.validation.Configuration;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.ValidationException;
import jakarta.validation.spi.ConfigurationState;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/**
 * Puts {@link ConstraintMessages} in front of each validator's interpolator. Spring Boot's
 * customizer would miss an application's own validator, and its package differs between versions.
 */
final class ValidatorPostProcessor implements BeanPostProcessor, PriorityOrdered {
  /** It has a setter only, and holds Spring Boot's customizers, which must still run. */
  static final String INITIALIZER = "configurationInitializer";

  private final ObjectProvider<Translator> translator;
  private final ObjectProvider<Libraries> libraries;

  ValidatorPostProcessor(
      ObjectProvider<Translator> translator, ObjectProvider<Libraries> libraries) {
    this.translator = translator;
    this.libraries = libraries;
  }

  /** Before the post-processors that need a validator themselves. */
  @Override
  public int getOrder() {
    return Ordered.LOWEST_PRECEDENCE;
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    LocalValidatorFactoryBean validator = validatorIn(bean);
    if (validator != null) {
      @SuppressWarnings("unchecked") // The type of the setter's parameter.
      Consumer<Configuration<?>> earlier =
          (Consumer<Configuration<?>>)
              new DirectFieldAccessor(validator).getPropertyValue(INITIALIZER);
      validator.setConfigurationInitializer(
          earlier == null ? this::addCatalog : earlier.andThen(this::addCatalog));
    }
    return bean;
  }

  /** Spring Boot wraps the validator of a {@code WebMvcConfigurer}, which need not be a bean. */
  private static @Nullable LocalValidatorFactoryBean validatorIn(Object bean) {
    if (bean instanceof LocalValidatorFactoryBean validator) {
      return validator;
    }
    if (bean instanceof SmartValidator adapter
        && bean.getClass()
            .getName()
            .matches("org\\.springframework\\.boot\\..*\\.ValidatorAdapter")) {
      try {
        return adapter.unwrap(LocalValidatorFactoryBean.class);
      } catch (ValidationException | IllegalStateException anotherKind) {
        return null;
      }
    }
    return null;
  }

  private void addCatalog(Configuration<?> configuration) {
    MessageInterpolator chosen =
        configuration instanceof ConfigurationState state ? state.getMessageInterpolator() : null;
    configuration.messageInterpolator(
        new ConstraintMessages(
            SingletonSupplier.of(translator::getObject),
            SingletonSupplier.of(libraries::getObject),
            chosen == null ? configuration.getDefaultMessageInterpolator() : chosen));
  }
}
