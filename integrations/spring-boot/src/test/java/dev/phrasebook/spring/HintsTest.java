package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import com.example.signup.Messages;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.javapoet.ClassName;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

class HintsTest {
  private static final RuntimeHints HINTS = new RuntimeHints();

  @BeforeAll
  static void processAheadOfTime() {
    try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
      AutoConfigurationPackages.register(context, Messages.class.getPackageName());
      context.register(PhrasebookAutoConfiguration.class);
      new ApplicationContextAotGenerator()
          .processAheadOfTime(
              context,
              new DefaultGenerationContext(
                  new NameGenerator(ClassName.get(HintsTest.class)),
                  new InMemoryGeneratedFiles(),
                  HINTS));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "com/example/signup/Messages.phrasebook",
        "com/example/signup/Messages-keys.phrasebook",
        "com/example/signup/Messages.de.phrasebook",
        "dev/phrasebook/spring/editor/editor.html",
        "dev/phrasebook/spring/editor/editor.css",
        "dev/phrasebook/spring/editor/editor.js",
        "dev/phrasebook/spring/editor/waiting.html",
        "dev/phrasebook/jdbc/schema.sql",
        "dev/phrasebook/jdbc/schema-mysql.sql",
        "META-INF/native-image/dev.phrasebook/com.example.billing.Texts/resource-config.json",
        "messages.properties"
      })
  void resourcesAreIncluded(String path) {
    assertThat(getClass().getResource("/" + path)).isNotNull();
    assertThat(resource().forResource(path)).accepts(HINTS);
  }

  @ParameterizedTest
  @CsvSource({
    "com.example.signup.Messages, translator",
    "com.example.billing.Texts, translator",
    "dev.phrasebook.spring.editor.RowView, key",
    "dev.phrasebook.spring.editor.HistoryView, steps",
    "dev.phrasebook.spring.editor.HistoryView$FormText, form",
    "redis.clients.jedis.UnifiedJedis, pipelined",
    "org.springframework.boot.tomcat.TomcatWebServerFactory, setEngineValves",
    Violations.PARAMETER_ERROR + ", getViolation"
  })
  void methodsCanBeCalled(Class<?> type, String method) {
    assertThat(reflection().onMethodInvocation(type, method)).accepts(HINTS);
  }

  @Test
  void fieldsCanBeRead() {
    assertThat(
            reflection().onFieldAccess(LocalValidatorFactoryBean.class, "configurationInitializer"))
        .accepts(HINTS);
  }
}
