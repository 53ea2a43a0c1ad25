package dev.phrasebook.api;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import dev.phrasebook.Edit;
import dev.phrasebook.I18n;
import dev.phrasebook.Overrides;
import dev.phrasebook.Problem;
import dev.phrasebook.Store;
import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How an instance keeps up with a store that others write to, and what it tells an operator. */
class FollowingTest {
  private final Project project = new Project();
  private final Watched store = new Watched();
  private Translator german;
  private Overrides overrides;

  /** Counts full loads, and fails on request. */
  private static final class Watched implements Store {
    final Store shared = Store.inMemory();
    final AtomicInteger loads = new AtomicInteger();
    volatile Throwable failure;
    volatile boolean tracksChanges = true;

    @Override
    public Collection<Wording> load() {
      loads.incrementAndGet();
      return shared.load();
    }

    @Override
    public Object revision() {
      Throwable present = failure;
      if (present != null) {
        Watched.<RuntimeException>throwUndeclared(present);
      }
      return shared.revision();
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void throwUndeclared(Throwable failure) throws T {
      throw (T) failure;
    }

    @Override
    public Optional<Collection<Wording>> changesSince(Object revision) {
      return tracksChanges ? shared.changesSince(revision) : Optional.empty();
    }

    @Override
    public boolean replace(Wording wording, Map<String, String> basedOn) {
      return shared.replace(wording, basedOn);
    }
  }

  @BeforeEach
  void follow() {
    german =
        project.translator(
            "de",
            "{en: {hi: 'Hi %{name}', files: {one: A file, other: '%{count} files'}}, de: {hi: Hallo}}");
    overrides = german.overrides();
    overrides.pollEvery(Duration.ofMillis(5));
    overrides.use(store).join();
  }

  @AfterEach
  void stop() {
    overrides.use().join();
  }

  private static Wording hi(String text) {
    return Wording.of(Locale.GERMAN, "hi", text);
  }

  private String hi() {
    return german.translate("hi", Map.of("name", "Jo"));
  }

  @Test
  void editsAndDeletionsArriveWithoutAFullLoad() {
    store.replace(hi("Moin"), Map.of());
    await().until(() -> hi().equals("Moin"));
    store.replace(new Wording("de", "hi", Map.of()), hi("Moin").forms());
    await().until(() -> hi().equals("Hallo"));

    assertThat(store.loads).hasValue(1);
  }

  @Test
  void aPutOverAnUnseenEditNeedsNoFullLoad() {
    overrides.pollEvery(Duration.ofDays(1));
    store.replace(hi("Moin"), Map.of());

    overrides.put(hi("Servus"));

    assertThat(store.shared.load()).containsExactly(hi("Servus"));
    assertThat(store.loads).hasValue(1);
  }

  static Stream<Throwable> failures() {
    return Stream.of(new AssertionError("a"), new OutOfMemoryError("b"), new IOException("c"));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void pollingOutlivesWhateverABackendThrowsAndTheStatusShowsIt(Throwable failure) {
    store.failure = failure;
    await().until(() -> failure.equals(overrides.status().get(0).failure()));
    Overrides.Status down = overrides.status().get(0);

    store.replace(hi("Moin"), Map.of());
    store.failure = null;

    await().until(() -> overrides.status().get(0).failure() == null);
    assertThat(hi()).isEqualTo("Moin");
    assertThat(down.backend()).isSameAs(store);
    assertThat(overrides.status().get(0).lastSuccess()).isAfter(down.lastSuccess());
  }

  @Test
  void anEditThatWasRolledBackDoesNotStay() {
    overrides
        .use(
            new Store() {
              @Override
              public Collection<Wording> load() {
                return List.of();
              }

              @Override
              public boolean replace(Wording wording, Map<String, String> basedOn) {
                return true;
              }
            })
        .join();
    overrides.pollEvery(Duration.ofDays(1));
    overrides.put(hi("Moin"));
    assertThat(hi()).isEqualTo("Moin");

    overrides.pollEvery(Duration.ofMillis(5));
    await().until(() -> hi().equals("Hallo"));
  }

  @Test
  void afterAnyEditsFromBothSidesTheStoresContentIsServed() {
    Random random = new Random(10);
    for (int step = 0; step < 3000; step++) {
      String key = "extra.k" + random.nextInt(30);
      Wording next =
          new Wording("fr", key, random.nextInt(3) == 0 ? Map.of() : Map.of("", "t" + step));
      store.tracksChanges = random.nextInt(10) > 0;
      if (random.nextBoolean()) {
        overrides.put(next);
      } else {
        store.replace(
            next,
            store.shared.load().stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .map(Wording::forms)
                .orElse(Map.of()));
      }
    }

    Map<String, String> expected =
        store.shared.load().stream()
            .collect(toMap(each -> each.key().substring(6), each -> each.forms().get("")));
    await()
        .untilAsserted(
            () -> assertThat(german.in(Locale.FRENCH).lookup("extra").tree()).isEqualTo(expected));
  }

  @Test
  void historySaysWhoReplacedWhatAndIsBounded() {
    overrides.use().join();
    overrides.put(hi("Eins"));
    overrides.save(hi("Zwei"), hi("Eins").forms(), "editor\n" + "x".repeat(300));

    assertThat(overrides.history(Locale.GERMAN, "hi"))
        .extracting(Edit::author, Edit::before, Edit::after)
        .containsExactly(
            tuple("editor " + "x".repeat(193), hi("Eins").forms(), hi("Zwei").forms()),
            tuple("", Map.of(), hi("Eins").forms()));

    for (int i = 0; i < 30; i++) {
      overrides.put(hi("Text " + i));
    }
    assertThat(overrides.history(Locale.GERMAN, "hi")).hasSize(20);
  }

  @Test
  void aListenerHearsOfProblemsUntilItIsRemoved() {
    List<Problem.Kind> heard = new ArrayList<>();
    Consumer<Problem> listener = problem -> heard.add(problem.kind());

    I18n.addProblemListener(listener);
    german.translate("absent");
    german.translate("files", Map.of("count", 2));
    I18n.removeProblemListener(listener);
    german.translate("absent");

    assertThat(heard).containsExactly(Problem.Kind.MISSING_KEY, Problem.Kind.FALLBACK);
  }

  @Test
  void aPollIntervalOfNothingIsRefused() {
    assertThatThrownBy(() -> overrides.pollEvery(Duration.ZERO))
        .hasMessage("A poll interval is from a millisecond to a year, not PT0S");
  }
}
