package com.example.webflux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Translator;
import dev.phrasebook.spring.locale.LocaleAutoConfiguration;
import io.micrometer.context.ContextRegistry;
import io.micrometer.context.ThreadLocalAccessor;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.assertj.AssertableReactiveWebApplicationContext;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.i18n.LocaleContextThreadLocalAccessor;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.i18n.LocaleContextResolver;
import reactor.core.publisher.Hooks;

/** What the starter does to Reactor's hook and Micrometer's registry, which the JVM shares. */
@ExtendWith(OutputCaptureExtension.class)
class GlobalStateTest {
  private final ReactiveWebApplicationContextRunner application =
      new ReactiveWebApplicationContextRunner()
          .withConfiguration(AutoConfigurations.of(LocaleAutoConfiguration.class))
          .withBean(Translator.class, Messages::translator);

  @AfterEach
  void reset() {
    Hooks.disableAutomaticContextPropagation();
    ContextRegistry.getInstance().removeThreadLocalAccessor(LocaleContextThreadLocalAccessor.KEY);
  }

  @Test
  void theLastApplicationToCloseUndoesBoth() {
    application.run(
        first ->
            application.run(
                second -> {
                  first.close();
                  assertThat(Hooks.isAutomaticContextPropagationEnabled()).isTrue();
                  assertThat(localeAccessors()).hasSize(1);
                }));
    assertUntouched();
  }

  @Test
  void whatTheApplicationTurnedOnStays() {
    var own = new LocaleContextThreadLocalAccessor();
    ContextRegistry.getInstance().registerThreadLocalAccessor(own);
    Hooks.enableAutomaticContextPropagation();

    application.run(context -> assertThat(context).hasSingleBean(LocaleContextResolver.class));

    assertThat(Hooks.isAutomaticContextPropagationEnabled()).isTrue();
    assertThat(localeAccessors()).containsExactly(own);
  }

  @Test
  void theHookStaysIfALaterApplicationAsksForIt() {
    var asking = application.withPropertyValues("spring.reactor.context-propagation=AUTO");

    application.run(first -> asking.run(second -> assertThat(second).hasNotFailed()));

    assertThat(Hooks.isAutomaticContextPropagationEnabled()).isTrue();
  }

  @Test
  void aPropertySwitchesItAllOff() {
    application
        .withPropertyValues("phrasebook.locale.reactive=false")
        .run(GlobalStateTest::assertOff);
  }

  @Test
  void withoutTheLibraryAWarningNamesIt(CapturedOutput output) {
    application
        .withClassLoader(new FilteredClassLoader("io.micrometer.context"))
        .run(GlobalStateTest::assertOff);

    assertThat(output.getAll()).containsOnlyOnce("io.micrometer:context-propagation");
  }

  @Test
  void anApplicationThatIsNotReactiveIsLeftAlone() {
    new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(LocaleAutoConfiguration.class))
        .run(
            context -> {
              assertThat(context).doesNotHaveBean(WebFilter.class);
              assertUntouched();
            });
  }

  private static void assertOff(AssertableReactiveWebApplicationContext context) {
    assertThat(context)
        .doesNotHaveBean(WebFilter.class)
        .doesNotHaveBean(LocaleContextResolver.class);
    assertUntouched();
  }

  private static void assertUntouched() {
    assertThat(Hooks.isAutomaticContextPropagationEnabled()).isFalse();
    assertThat(localeAccessors()).isEmpty();
  }

  private static List<ThreadLocalAccessor<?>> localeAccessors() {
    return ContextRegistry.getInstance().getThreadLocalAccessors().stream()
        .filter(accessor -> accessor.key().equals(LocaleContextThreadLocalAccessor.KEY))
        .toList();
  }
}
