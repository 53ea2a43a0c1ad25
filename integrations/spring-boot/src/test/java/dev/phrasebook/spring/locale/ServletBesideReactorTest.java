package dev.phrasebook.spring.locale;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.app.Messages;
import dev.phrasebook.Translator;
import io.micrometer.context.ContextRegistry;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.i18n.LocaleContextThreadLocalAccessor;
import reactor.core.publisher.Hooks;

/** The tests of reactive applications need another class path, and are in recipes/webflux. */
class ServletBesideReactorTest {
  @Test
  void aServletApplicationLeavesReactorAlone() {
    new WebApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(LocaleAutoConfiguration.class))
        .withBean(Translator.class, Messages::translator)
        .run(
            context -> {
              assertThat(context).hasSingleBean(LocaleSources.class);
              assertThat(Hooks.isAutomaticContextPropagationEnabled()).isFalse();
              assertThat(ContextRegistry.getInstance().getThreadLocalAccessors())
                  .noneMatch(LocaleContextThreadLocalAccessor.class::isInstance);
            });
  }
}
