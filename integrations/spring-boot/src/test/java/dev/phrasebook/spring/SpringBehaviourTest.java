package dev.phrasebook.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Locale.ENGLISH;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.phrasebook.I18n;
import dev.phrasebook.ProblemHandler;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.validation.FieldError;

class SpringBehaviourTest {
  private static final List<Object[]> ARRAYS =
      List.of(
          new Object[0],
          new Object[] {"a"},
          new Object[] {"a", "b", "c", "extra"},
          new Object[] {null, null, "c"},
          new Object[] {Map.of("k", "v")},
          new Object[] {new DefaultMessageSourceResolvable("name"), "b", "c"});

  @Test
  void aNumberedPatternWithoutArgumentsIsNoProblem() {
    Starter.CONTEXT.run(
        context -> {
          I18n.setProblemHandler(ProblemHandler.strict());
          try {
            Map.of("between", "Between {2} and {1}", "hello", "Hello {0}")
                .forEach(
                    (code, pattern) ->
                        assertThat(context.getMessage(code, null, ENGLISH)).isEqualTo(pattern));
          } finally {
            I18n.setProblemHandler(ProblemHandler.logging());
          }
        });
  }

  @Test
  void aCodeAndAnArrayGiveWhatTheBundleGave() {
    ResourceBundleMessageSource before = new ResourceBundleMessageSource();
    before.setBasename("signup/before");

    Starter.CONTEXT.run(
        after -> {
          for (String code :
              List.of(
                  "title",
                  "between",
                  "hello",
                  "error",
                  "error.gone",
                  "menu",
                  "menu.open",
                  "",
                  ".",
                  "no such",
                  "%{x}")) {
            for (Object[] args : ARRAYS) {
              assertThat(after.getMessage(code, args, "It''s {0}", ENGLISH))
                  .as("%s with %d arguments", code, args.length)
                  .isEqualTo(before.getMessage(code, args, "It''s {0}", ENGLISH));
            }
          }
          for (int times = 1; times <= 2; times++) {
            Object[] args = {"Jo", times};
            assertThat(after.getMessage("won", args, ENGLISH))
                .isEqualTo(before.getMessage("won", args, ENGLISH));
          }
        });
  }

  @Test
  void aCodeWithStrayDotsFindsItsConvertedKey() {
    Starter.CONTEXT.run(
        context ->
            assertThat(context.getMessage("title...", null, ENGLISH))
                .isEqualTo(context.getMessage("title", null, ENGLISH)));
  }

  @Test
  void aRejectedValueKeepsItsArguments() {
    FieldError error =
        new FieldError(
            "form", "name", "jo", false, new String[] {"taken"}, new Object[] {"jo", "Al"}, null);

    Starter.CONTEXT.run(
        context -> assertThat(context.getMessage(error, ENGLISH)).isEqualTo("jo is taken by Al"));
  }

  @Test
  void springsPropertiesApplyToTheRemainingBundles(@TempDir Path folder) throws Exception {
    Path bundle = Files.writeString(folder.resolve("old.properties"), "a=Grüß''", ISO_8859_1);

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Starter.CONTEXT
          .withClassLoader(loader)
          .withPropertyValues(
              "spring.messages.basename=absent,old",
              "spring.messages.encoding=ISO-8859-1",
              "spring.messages.cache-duration=0",
              "spring.messages.always-use-message-format=true",
              "spring.messages.use-code-as-default-message=true",
              "spring.messages.common-messages=classpath:signup/common.properties")
          .run(
              context -> {
                assertThat(context.getMessage("a", null, ENGLISH)).isEqualTo("Grüß'");
                assertThat(context.getMessage("brand", null, ENGLISH)).isEqualTo("Acme");
                assertThat(context.getMessage("nothing", null, ENGLISH)).isEqualTo("nothing");

                Files.writeString(bundle, "a=Changed");
                bundle.toFile().setLastModified(System.currentTimeMillis() + 60_000);

                assertThat(context.getMessage("a", null, ENGLISH)).isEqualTo("Changed");
              });
    }
  }

  @Test
  void absentBundlesAreNotLogged() {
    assertThat(
            warnings(
                CatalogAndBundles.class,
                () ->
                    Starter.CONTEXT
                        .withPropertyValues("spring.messages.basename=absent")
                        .run(context -> context.getMessage("nothing", null, "", ENGLISH))))
        .isEmpty();
  }

  @Test
  void anApplicationsOwnSourceStaysAndTheStartSaysSo() {
    assertThat(
            warnings(
                PhrasebookAutoConfiguration.class,
                () ->
                    Starter.CONTEXT
                        .withBean("messageSource", MessageSource.class, StaticMessageSource::new)
                        .run(
                            context ->
                                assertThat(context.getBean(MessageSource.class))
                                    .isInstanceOf(StaticMessageSource.class))))
        .singleElement()
        .asString()
        .contains("a messageSource bean of its own", "phrasebookMessageSource");
  }

  static class WithParent {
    @Bean
    MessageSource messageSource(@Qualifier("phrasebookMessageSource") MessageSource parent) {
      StaticMessageSource own = new StaticMessageSource();
      own.setParentMessageSource(parent);
      return own;
    }
  }

  @Test
  void anApplicationsOwnSourceCanHaveTheCatalogueAsItsParent() {
    assertThat(
            warnings(
                PhrasebookAutoConfiguration.class,
                () ->
                    Starter.CONTEXT
                        .withUserConfiguration(WithParent.class)
                        .run(
                            context ->
                                assertThat(context.getMessage("title", null, ENGLISH))
                                    .isEqualTo("Sign up"))))
        .isEmpty();
  }

  private static List<String> warnings(Class<?> source, Runnable work) {
    Logger logger = (Logger) LoggerFactory.getLogger(source);
    ListAppender<ILoggingEvent> heard = new ListAppender<>();
    heard.start();
    logger.setLevel(Level.WARN);
    logger.addAppender(heard);
    try {
      work.run();
      return heard.list.stream().map(ILoggingEvent::getFormattedMessage).toList();
    } finally {
      logger.detachAppender(heard);
      logger.setLevel(null);
    }
  }
}
