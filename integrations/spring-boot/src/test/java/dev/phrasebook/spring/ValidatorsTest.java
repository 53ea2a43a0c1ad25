package dev.phrasebook.spring;

import static java.util.Locale.ENGLISH;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.MessageInterpolator;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.boot.validation.autoconfigure.ValidationConfigurationCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

class ValidatorsTest {
  record Range(@Size(min = 2, max = 4, message = "{range}, so {max}") String code) {}

  @Test
  void anAttributeComesBeforeAKeyOfItsName() {
    Starter.CONTEXT.run(
        context ->
            assertThat(errors(context, new Range("x")))
                .containsExactly("x is not from 2 to 4, so 4"));
  }

  @Test
  void aNameThatIsNoAttributeStaysInBraces() {
    record Person(@NotEmpty(message = "{range}") String name) {}

    Starter.CONTEXT.run(
        context ->
            assertThat(errors(context, new Person("")))
                .containsExactly(" is not from {min} to {max}"));
  }

  @Test
  void springFillsInAConstraintsNumberedArguments() {
    record Person(@NotEmpty(message = "{required}") String name) {}

    Starter.CONTEXT.run(
        context ->
            assertThat(errors(context, new Person(""))).containsExactly("Name can't be empty"));
  }

  @Test
  void aTextThatABundleRefersToIsNotEvaluated() {
    record Nested(@Size(max = 1, message = "{nested}") String code) {}

    Starter.CONTEXT
        .withPropertyValues("spring.messages.basename=signup/remaining")
        .run(
            context ->
                assertThat(errors(context, new Nested("xx")))
                    .containsExactly("See: ${1+1} {min} \\ 1"));
  }

  static class OwnValidator {
    @Bean
    LocalValidatorFactoryBean validator(MessageSource source) {
      LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
      validator.setValidationMessageSource(source);
      return validator;
    }
  }

  @Test
  void anApplicationsOwnValidatorReadsTheCatalogue() {
    Starter.CONTEXT
        .withUserConfiguration(OwnValidator.class)
        .run(
            context ->
                assertThat(errors(context, new Range("x")))
                    .containsExactly("x is not from 2 to 4, so 4"));
  }

  @Test
  void anApplicationsOwnInterpolatorGetsTheRest() {
    MessageInterpolator brackets =
        new MessageInterpolator() {
          @Override
          public String interpolate(String template, Context context) {
            return "[" + template + "]";
          }

          @Override
          public String interpolate(String template, Context context, Locale locale) {
            return interpolate(template, context);
          }
        };

    Starter.CONTEXT
        .withBean(
            ValidationConfigurationCustomizer.class,
            () -> configuration -> configuration.messageInterpolator(brackets))
        .run(
            context ->
                assertThat(errors(context, new Range("x")))
                    .containsExactly("x is not from 2 to 4[, so {max}]"));
  }

  private static List<String> errors(ApplicationContext context, Object form) {
    return context
        .getBean(LocalValidatorFactoryBean.class)
        .validateObject(form)
        .getAllErrors()
        .stream()
        .map(error -> context.getMessage(error, ENGLISH))
        .toList();
  }
}
