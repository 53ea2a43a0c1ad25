package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.example.app.Messages;
import dev.phrasebook.Backend;
import dev.phrasebook.I18n;
import dev.phrasebook.Overrides;
import dev.phrasebook.Problem;
import dev.phrasebook.ProblemHandler;
import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import dev.phrasebook.spring.actuate.ActuatorAutoConfiguration;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.http.HttpResponse;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class ActuatorTest {
  private final Overrides overrides = Messages.translator().overrides();
  private final ApplicationContextRunner runner =
      new ApplicationContextRunner()
          .withBean(Translator.class, Messages::translator)
          .withConfiguration(AutoConfigurations.of(ActuatorAutoConfiguration.class));

  private static final class Flaky implements Backend {
    volatile boolean down = true;

    @Override
    public Collection<Wording> load() {
      if (down) {
        throw new IllegalStateException("no answer");
      }
      return List.of();
    }
  }

  @AfterEach
  void reset() {
    I18n.setProblemHandler(ProblemHandler.logging());
    overrides.use().join();
  }

  @Test
  void aFailingBackendIsShownAndTheApplicationStaysUp() throws Exception {
    Flaky backend = new Flaky();
    try (Site site = new Site("management.endpoint.health.show-details=always")) {
      overrides.use(backend).exceptionally(expected -> null).join();

      HttpResponse<String> health = site.get("/actuator/health/phrasebook");
      assertThat(health.statusCode()).isEqualTo(200);
      assertThat(health.body())
          .contains(
              "\"status\":\"UP\"",
              "\"failing\":1",
              "\"backend\":\"ActuatorTest.Flaky\"",
              "\"lastSuccess\":\"never\"",
              "IllegalStateException: no answer");

      backend.down = false;
      await()
          .untilAsserted(
              () ->
                  assertThat(site.get("/actuator/health/phrasebook").body())
                      .containsPattern("\"lastSuccess\":\"\\d{4}-")
                      .doesNotContain("failure"));
    }
  }

  @Test
  void problemsAreCountedBesideTheApplicationsHandlerUntilTheContextCloses() {
    List<Problem> handled = new CopyOnWriteArrayList<>();
    I18n.setProblemHandler(
        problem -> {
          handled.add(problem);
          return Optional.empty();
        });
    MeterRegistry registry;
    Counter fallbacks;
    try (Site site = new Site()) {
      registry = site.context.getBean(MeterRegistry.class);
      fallbacks = registry.get("phrasebook.problems").tag("kind", "fallback").counter();

      assertThat(Messages.in("fr").files(1)).isEqualTo("One file");

      assertThat(fallbacks.count()).isEqualTo(1);
      assertThat(registry.get("phrasebook.problems").tag("kind", "missing_key").counter().count())
          .isZero();
    }

    assertThat(Messages.in("fr").files(1)).isEqualTo("One file");
    assertThat(handled).hasSize(2);
    assertThat(fallbacks.count()).isEqualTo(1);
    assertThat(registry.find("phrasebook.problems").counters()).isEmpty();
  }

  @Test
  void theHealthContributionCanBeSwitchedOff() {
    runner
        .withPropertyValues("management.health.phrasebook.enabled=false")
        .run(context -> assertThat(context).doesNotHaveBean("phrasebookHealthIndicator"));
  }

  @Test
  void withoutActuatorNothingIsLoaded() {
    runner
        .withClassLoader(new FilteredClassLoader("org.springframework.boot.actuate"))
        .run(
            context ->
                assertThat(context)
                    .doesNotHaveBean("phrasebookHealthIndicator")
                    .doesNotHaveBean("phrasebookProblemCounters"));
  }
}
