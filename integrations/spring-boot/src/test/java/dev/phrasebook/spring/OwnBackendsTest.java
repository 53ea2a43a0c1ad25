package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.example.app.Messages;
import dev.phrasebook.Backend;
import dev.phrasebook.Overrides;
import dev.phrasebook.Store;
import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class OwnBackendsTest {
  private final Overrides overrides = Messages.translator().overrides();
  private final Backend own = () -> List.of(Wording.of(Locale.ENGLISH, "bye", "Own"));
  private final Store bean = Store.inMemory();
  private final ApplicationContextRunner plain =
      new ApplicationContextRunner()
          .withBean(Translator.class, Messages::translator)
          .withConfiguration(AutoConfigurations.of(BackendsAutoConfiguration.class));
  private final ApplicationContextRunner withStore = plain.withBean(Store.class, () -> bean);

  @AfterEach
  void reset() {
    overrides.pollEvery(Duration.ofMillis(250));
    overrides.use().join();
  }

  private List<Backend> followed() {
    return overrides.status().stream().map(Overrides.Status::backend).toList();
  }

  @Test
  void oneSetBeforeTheStartOutlivesTheContext() {
    overrides.use(own).join();

    plain.run(context -> assertThat(Messages.in("en").bye()).isEqualTo("Own"));

    assertThat(Messages.in("en").bye()).isEqualTo("Own");
  }

  @Test
  void oneSetByABeanStaysInFrontOfTheContextsStore() {
    withStore
        .withBean(InitializingBean.class, () -> () -> overrides.use(own).join())
        .run(context -> assertThat(followed()).containsExactly(own, bean));

    assertThat(followed()).containsExactly(own);
  }

  @Test
  void oneSetLaterOutlivesTheContext() {
    withStore.run(context -> overrides.use(own).join());

    assertThat(followed()).containsExactly(own);
  }

  @Test
  void aBeanThatTheApplicationSetIsFollowedOnce() {
    overrides.use(bean, own).join();

    withStore.run(context -> assertThat(followed()).containsExactly(bean, own));
  }

  @Test
  void anotherContextsStoreIsNotTakenForTheApplications() {
    Store second = Store.inMemory();

    withStore.run(
        outer ->
            plain
                .withBean(Store.class, () -> second)
                .run(inner -> assertThat(followed()).containsExactly(second)));

    assertThat(followed()).isEmpty();
  }

  @Test
  void thePollIntervalIsASetting() {
    withStore
        .withPropertyValues("phrasebook.poll-interval=1h")
        .run(
            context -> {
              bean.replace(Wording.of(Locale.ENGLISH, "bye", "Unseen"), Map.of());
              await().during(Duration.ofMillis(600)).until(() -> overrides.stored().isEmpty());
            });
  }
}
