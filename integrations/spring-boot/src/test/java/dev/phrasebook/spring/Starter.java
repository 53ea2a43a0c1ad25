package dev.phrasebook.spring;

import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration;

/** Small contexts over the catalogue of the sign-up application. */
final class Starter {
  static final ApplicationContextRunner CONTEXT =
      new ApplicationContextRunner()
          .withConfiguration(
              AutoConfigurations.of(
                  PhrasebookAutoConfiguration.class, ValidationAutoConfiguration.class))
          .withPropertyValues("phrasebook.messages=com.example.signup.Messages");

  private Starter() {}
}
