package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Store;
import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.core.OverridingClassLoader;

/** As under DevTools, each start defines the generated class anew while the jars stay loaded. */
class RestartTest {
  private static final class RestartLoader extends OverridingClassLoader {
    RestartLoader() {
      super(RestartTest.class.getClassLoader());
    }

    @Override
    protected boolean isEligibleForOverriding(String name) {
      return name.startsWith("com.example.signup.");
    }
  }

  @Test
  void aRestartHasANewCatalogueAndStopsFollowingTheOld() {
    Translator first = run("First");
    Translator second = run("Second");

    assertThat(second.overrides()).isNotSameAs(first.overrides());
    assertThat(first.overrides().status()).isEmpty();
  }

  private static Translator run(String edit) {
    AtomicReference<Translator> used = new AtomicReference<>();
    Starter.CONTEXT
        .withClassLoader(new RestartLoader())
        .withConfiguration(AutoConfigurations.of(BackendsAutoConfiguration.class))
        .withBean(Store.class, Store::inMemory)
        .run(
            context -> {
              assertThat(context.getMessage("title", null, Locale.ENGLISH)).isEqualTo("Sign up");

              Translator translator = context.getBean(Translator.class);
              used.set(translator);
              translator.overrides().use(Store.inMemory(), context.getBean(Store.class)).join();
              translator.overrides().put(Wording.of(Locale.ENGLISH, "title", edit));

              assertThat(context.getMessage("title", null, Locale.ENGLISH)).isEqualTo(edit);
            });
    return used.get();
  }
}
