package dev.phrasebook.spring;

import static java.util.Locale.ENGLISH;
import static java.util.Locale.GERMAN;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.signup.Messages;
import dev.phrasebook.I18n;
import dev.phrasebook.spring.locale.LocaleAutoConfiguration;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration;
import org.springframework.boot.validation.autoconfigure.ValidationConfigurationCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.task.AsyncTaskExecutor;

/** The JVM is German, and the catalogue's default is English. */
class ThreadWithoutLocaleTest {
  record Form(@NotNull String plain, @NotNull(message = "{title}") String keyed) {}

  private final Locale jvm = Locale.getDefault();
  private final ApplicationContextRunner runner =
      Starter.CONTEXT.withConfiguration(
          AutoConfigurations.of(
              LocaleAutoConfiguration.class, TaskExecutionAutoConfiguration.class));

  @BeforeEach
  void makeTheJvmGerman() {
    Locale.setDefault(GERMAN);
  }

  @AfterEach
  void reset() {
    Locale.setDefault(jvm);
    LocaleContextHolder.setDefaultLocale(null);
  }

  @Test
  void validationAnswersAsSpringDoesAndGeneratedMethodsInTheDefaultLocale() {
    new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(ValidationAutoConfiguration.class))
        .run(context -> assertThat(errors(context)).contains("darf nicht null sein"));
    runner.run(
        context -> {
          assertThat(errors(context)).containsExactly("Anmelden", "darf nicht null sein");
          assertThat(context.getBean(AsyncTaskExecutor.class).submit(() -> errors(context)).get())
              .containsExactly("Anmelden", "darf nicht null sein");
          assertThat(Messages.title()).isEqualTo("Sign up");
        });
  }

  @Test
  void springsDefaultComesBeforeTheJvms() {
    LocaleContextHolder.setDefaultLocale(ENGLISH);
    runner.run(
        context -> assertThat(errors(context)).containsExactly("Sign up", "must not be null"));
  }

  @Test
  void anInterpolatorKeepsADefaultOfItsOwn() {
    var english = new ParameterMessageInterpolator(Set.of(), ENGLISH, false);
    runner
        .withBean(
            ValidationConfigurationCustomizer.class,
            () -> configuration -> configuration.messageInterpolator(english))
        .run(context -> assertThat(errors(context)).contains("must not be null"));
  }

  @Test
  void theMessageSourceTakesNullForTheJvmsLocale() {
    runner.run(
        context -> {
          assertThat(context.getMessage("title", null, null)).isEqualTo("Anmelden");
          assertThat(I18n.withLocale(ENGLISH, () -> context.getMessage("title", null, null)))
              .isEqualTo("Sign up");
        });
  }

  private static List<String> errors(ApplicationContext context) {
    return context.getBean(Validator.class).validate(new Form(null, null)).stream()
        .map(ConstraintViolation::getMessage)
        .sorted()
        .toList();
  }
}
