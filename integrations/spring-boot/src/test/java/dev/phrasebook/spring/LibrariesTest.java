package dev.phrasebook.spring;

import static java.util.Locale.ENGLISH;
import static java.util.Locale.GERMAN;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.billing.Texts;
import dev.phrasebook.Wording;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Size;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

class LibrariesTest {
  private static final ApplicationContextRunner APP =
      Starter.CONTEXT.withPropertyValues("phrasebook.messages=com.example.app.Messages");

  record Invoice(
      @Size(max = 2, message = "{billing.too_long}") String note,
      @Size(max = 3) String number,
      @Null String paid) {}

  @Test
  void aLibrarysKeysComeAfterTheApplicationsAndItsBundles() {
    APP.run(
        context -> {
          Object[] arguments = {"Jo", 5};
          assertThat(context.getMessage("billing.due", arguments, GERMAN))
              .isEqualTo("5 schuldet Jo");
          assertThat(context.getMessage("bye", null, GERMAN)).isEqualTo("Tschüss");
          assertThat(context.getMessage("legacy", arguments, GERMAN)).isEqualTo("Still here, Jo");
          assertThat(context.getMessage("billing", null, "Default", GERMAN)).isEqualTo("Default");
        });
  }

  @Test
  void aLibrarysOverridesAreServed() {
    Texts.translator().overrides().put(Wording.of(GERMAN, "billing.due", "%{name}: %{amount}"));
    try {
      APP.run(
          context ->
              assertThat(context.getMessage("billing.due", new Object[] {"Jo", 5}, GERMAN))
                  .isEqualTo("Jo: 5"));
    } finally {
      Texts.translator().overrides().put(Wording.of(GERMAN, "billing.due", Map.of()));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void constraintsTakeALibrarysKeysAfterTheValidatorsBundles(boolean ownValidator) {
    (ownValidator ? APP.withBean(LocalValidatorFactoryBean.class) : APP)
        .run(
            context -> {
              Invoice invoice = new Invoice("long", "1234", "yes");
              Errors errors = new DirectFieldBindingResult(invoice, "invoice");
              context.getBean(LocalValidatorFactoryBean.class).validate(invoice, errors);

              assertThat(errors.getFieldError("note").getDefaultMessage())
                  .isEqualTo("${1+1} is over 2");
              assertThat(errors.getFieldError("paid").getDefaultMessage())
                  .doesNotContain("Billing", "{");
              assertThat(context.getMessage(errors.getFieldError("number"), ENGLISH))
                  .isEqualTo("number has 3 digits at most");
            });
  }

  @Test
  void theApplicationsPackageComesFirstAndAClassThatIsGoneIsSkipped(@TempDir Path stale)
      throws Exception {
    Path marker = stale.resolve(Libraries.MARKERS.replace("*", "com.example.Gone"));
    Files.createDirectories(marker.getParent());
    Files.createFile(marker);

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {stale.toUri().toURL()}, getClass().getClassLoader())) {
      assertThat(
              Libraries.translatorMethods(
                  new GeneratedClass(List.of("com.example.signup.Messages"), loader)))
          .map(Method::getDeclaringClass)
          .map(Class::getName)
          .containsExactly(
              "com.example.signup.Messages",
              "com.example.app.Messages",
              "com.example.billing.Texts");
    }
  }
}
