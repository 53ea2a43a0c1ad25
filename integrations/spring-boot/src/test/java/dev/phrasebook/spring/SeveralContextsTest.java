package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.app.Messages;
import dev.phrasebook.Backend;
import dev.phrasebook.Overrides;
import dev.phrasebook.Store;
import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** A test suite keeps many contexts open on one catalogue, and closes them in any order. */
class SeveralContextsTest {
  private final Overrides overrides = Messages.translator().overrides();
  private final List<GenericApplicationContext> contexts = new ArrayList<>();
  private final Store first = saying("First");
  private final Store second = saying("Second");

  @AfterEach
  void closeAll() {
    contexts.forEach(GenericApplicationContext::close);
    overrides.pollEvery(Duration.ofMillis(250));
    overrides.use().join();
  }

  private static Store saying(String text) {
    Store store = Store.inMemory();
    store.replace(Wording.of(Locale.ENGLISH, "bye", text), Map.of());
    return store;
  }

  private GenericApplicationContext open(Store store, String... properties) {
    return open(context -> context.registerBean(Store.class, () -> store), properties);
  }

  private GenericApplicationContext open(
      Consumer<GenericApplicationContext> beans, String... properties) {
    var context = new AnnotationConfigApplicationContext();
    TestPropertyValues.of(properties).applyTo(context);
    context.registerBean(Translator.class, Messages::translator);
    beans.accept(context);
    context.register(BackendsAutoConfiguration.class);
    context.refresh();
    contexts.add(context);
    return context;
  }

  private Consumer<GenericApplicationContext> whoseBeanUses(Backend backend) {
    return context ->
        context.registerBean(InitializingBean.class, () -> () -> overrides.use(backend).join());
  }

  private List<Backend> followed() {
    return overrides.status().stream().map(Overrides.Status::backend).toList();
  }

  @Test
  void editsGoToTheFirstStoreAgainOnceALaterContextHasClosed() {
    open(first);
    open(context -> {}).close();

    assertThat(Messages.in("en").bye()).isEqualTo("First");
    Wording edit = Wording.of(Locale.ENGLISH, "bye", "Edited");
    overrides.put(edit);
    assertThat(first.load()).containsExactly(edit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"012", "021", "102", "120", "201", "210"})
  void theLatestThatIsOpenIsFollowedInAnyOrderOfClosing(String order) {
    Backend own = List::of;
    overrides.use(own).join();
    List<Store> stores = List.of(first, second, saying("Third"));
    stores.forEach(this::open);
    List<Store> left = new ArrayList<>(stores);

    for (int index : order.chars().map(Character::getNumericValue).toArray()) {
      assertThat(followed()).containsExactly(own, left.get(left.size() - 1));
      contexts.get(index).close();
      left.remove(stores.get(index));
    }

    assertThat(followed()).containsExactly(own);
  }

  @Test
  void whatEachContextGaveToUseIsItsOwn() {
    open(whoseBeanUses(first));
    GenericApplicationContext later = open(whoseBeanUses(second));
    assertThat(followed()).containsExactly(second);

    later.close();

    assertThat(followed()).containsExactly(first);
  }

  @Test
  void aChainThatTheApplicationRearrangedReturnsAsItWas() {
    Backend own = List::of;
    open(first);
    overrides.use(first, own).join();

    GenericApplicationContext later = open(second);
    assertThat(followed()).containsExactly(own, second);
    later.close();

    assertThat(followed()).containsExactly(first, own);
  }

  @Test
  void aStoreThatTwoContextsShareStaysUntilBothHaveClosed() {
    GenericApplicationContext earlier = open(first);
    GenericApplicationContext later = open(first);

    earlier.close();
    assertThat(followed()).containsExactly(first);
    later.close();
    assertThat(followed()).isEmpty();
  }

  @Test
  void aContextThatFailsBeforeItHasBackendsTakesNothing() {
    open(first);

    assertThatThrownBy(() -> open(whoseBeanUses(second), "phrasebook.poll-interval=0ms"))
        .hasMessageContaining("Could not bind");

    assertThat(followed()).containsExactly(first);
  }

  @Test
  void aContextThatFailsAfterItHasBackendsTakesNothing() {
    open(first);
    SmartInitializingSingleton failing =
        () -> {
          throw new IllegalStateException("Serving " + Messages.in("en").bye());
        };

    assertThatThrownBy(
            () ->
                open(
                    context -> {
                      context.registerBean(Store.class, () -> second);
                      context.registerBean(SmartInitializingSingleton.class, () -> failing);
                    }))
        .hasMessage("Serving Second");

    assertThat(Messages.in("en").bye()).isEqualTo("First");
  }

  @Test
  void aContextThatIsStartedAgainHasItsBackendsBack() {
    GenericApplicationContext earlier = open(first);
    earlier.stop();
    open(second).stop();

    earlier.start();
    assertThat(Messages.in("en").bye()).isEqualTo("First");
    earlier.close();
    assertThat(Messages.in("en").bye()).isEqualTo("Second");
  }

  @Test
  void aContextOnAnotherCatalogueTakesNothing() {
    open(first);

    Starter.CONTEXT
        .withUserConfiguration(BackendsAutoConfiguration.class)
        .withBean(Store.class, () -> second)
        .run(
            other -> {
              assertThat(other.getMessage("title", null, Locale.ENGLISH)).isEqualTo("Sign up");
              assertThat(followed()).containsExactly(first);
            });

    assertThat(followed()).containsExactly(first);
  }

  @Test
  void aPollIntervalHoldsOnlyInItsContextsTurn() {
    overrides.pollEvery(Duration.ofSeconds(1));
    GenericApplicationContext slow = open(first, "phrasebook.poll-interval=1h");

    GenericApplicationContext plain = open(second);
    assertThat(overrides.pollInterval()).hasSeconds(1);
    plain.close();
    assertThat(overrides.pollInterval()).hasHours(1);
    slow.close();
    assertThat(overrides.pollInterval()).hasSeconds(1);
  }
}
