package dev.phrasebook.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Edit;
import dev.phrasebook.RecordStore;
import dev.phrasebook.Store;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every store must do. Each test starts with an empty one. */
public abstract class StoreContract<S extends Store & RecordStore> {
  private static final String ODD = "'; DROP TABLE x; -- {a}:b*\\ \"😀\"\r\n=";
  private static final RecordStore.Field NAME = new RecordStore.Field("product", "1", "name");

  /** Returns a new client of the test's store. */
  protected abstract S open();

  /** Puts raw content in the store for a key in German, as another release might have. */
  protected abstract void plant(String key, String content) throws Exception;

  private static Wording hi(String text) {
    return Wording.of(Locale.GERMAN, "hi", text);
  }

  @Test
  void anotherClientReadsAnyTextAsItWasWritten() {
    Wording odd =
        new Wording("pt-BR", ODD, Map.of("one", ODD + "\0", "other", "x".repeat(100_000)));

    assertThat(open().replace(odd, Map.of())).isTrue();

    assertThat(open().load()).containsExactly(odd);
  }

  @Test
  void anEditBasedOnAnOldValueChangesNothing() {
    S store = open();
    store.replace(hi("Eins"), Map.of());
    Object revision = store.revision();

    assertThat(store.replace(hi("Zwei"), Map.of())).isFalse();
    assertThat(store.replace(hi("Zwei"), hi("Null").forms())).isFalse();
    assertThat(store.replace(new Wording("de", "hi", Map.of()), hi("Null").forms())).isFalse();

    assertThat(store.load()).containsExactly(hi("Eins"));
    assertThat(store.revision()).isEqualTo(revision);
  }

  @Test
  void everyChangeGivesANewRevision() {
    S store = open();
    List<Object> revisions = new ArrayList<>(List.of(store.revision()));
    Map<String, String> present = Map.of();
    for (Wording next : List.of(hi("Eins"), hi("Zwei"), new Wording("de", "hi", Map.of()))) {
      assertThat(open().replace(next, present)).isTrue();
      present = next.forms();
      revisions.add(store.revision());
    }

    assertThat(revisions).doesNotHaveDuplicates();
    assertThat(store.load()).isEmpty();
  }

  @Test
  void ofEditsAtTheSameMomentExactlyOneWins() throws Exception {
    S store = open();
    store.load();
    for (int round = 0; round < 10; round++) {
      Map<String, String> forms =
          store.load().stream().findFirst().map(Wording::forms).orElse(Map.of());
      String text = store.read(List.of(NAME)).getOrDefault(NAME, Map.of()).get("de");

      assertThat(race(() -> store.replace(hi(UUID.randomUUID().toString()), forms)))
          .containsOnlyOnce(true);
      assertThat(race(() -> store.replace(NAME, "de", UUID.randomUUID().toString(), text)))
          .containsOnlyOnce(true);
    }
  }

  @Test
  void version1IsReadAndALaterOneIsNeitherServedNorOverwritten() throws Exception {
    S store = open();
    store.load();
    plant("files", "v1\none=Eine\nother=%{count}\\nDateien");
    plant("hi", "v2\n…");

    assertThat(store.load())
        .containsExactly(
            new Wording("de", "files", Map.of("one", "Eine", "other", "%{count}\nDateien")));
    assertThatThrownBy(() -> store.replace(hi("Hallo"), Map.of()))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("a later release");
  }

  @Test
  void recordsAreReadInBatchesAndKeptApartFromOverrides() {
    S store = open();
    RecordStore.Field odd = new RecordStore.Field("product:1", ODD, "name");
    RecordStore.Field other = new RecordStore.Field("product", "1", "summary");
    store.replace(NAME, "de", "Kanne", null);
    store.replace(NAME, "pt-BR", "Bule", null);
    store.replace(odd, "de", ODD, null);
    store.replace(other, "de", "Groß", null);
    Stream<RecordStore.Field> absent =
        IntStream.range(2, 2500).mapToObj(id -> new RecordStore.Field("product", "" + id, "name"));

    assertThat(open().read(Stream.concat(absent, Stream.of(NAME, odd)).toList()))
        .isEqualTo(Map.of(NAME, Map.of("de", "Kanne", "pt-BR", "Bule"), odd, Map.of("de", ODD)));
    assertThat(store.load()).isEmpty();
  }

  @Test
  void aRecordsTextIsChangedAndDeletedOnlyFromItsPresentValue() {
    S store = open();
    assertThat(store.replace(NAME, "de", null, null)).isTrue();
    assertThat(store.replace(NAME, "de", "Kanne", "Topf")).isFalse();
    assertThat(store.replace(NAME, "de", "Kanne", null)).isTrue();
    assertThat(store.replace(NAME, "de", "Topf", null)).isFalse();
    assertThat(store.replace(NAME, "de", null, null)).isFalse();
    assertThat(store.replace(NAME, "de", null, "kanne")).isFalse();
    assertThat(store.replace(NAME, "de", null, "Kanne")).isTrue();
    assertThat(store.read(List.of(NAME))).isEmpty();
  }

  @Test
  void changesSinceARevisionAreThePresentValuesOfTheEditedKeys() {
    S store = open();
    Wording gone = new Wording("de", "gone", Map.of("", "Weg"));
    Wording deleted = new Wording("de", "gone", Map.of());
    Wording odd = new Wording("pt-BR", ODD, Map.of("one", ODD));
    store.replace(Wording.of(Locale.GERMAN, "untouched", "Bleibt"), Map.of());
    store.replace(gone, Map.of());
    store.replace(hi("Eins"), Map.of());
    Object revision = store.revision();

    open().replace(hi("Zwei"), hi("Eins").forms());
    open().replace(hi("Drei"), hi("Zwei").forms());
    open().replace(odd, Map.of());
    open().replace(deleted, gone.forms());

    assertThat(store.changesSince(revision).orElseThrow())
        .containsExactlyInAnyOrder(hi("Drei"), odd, deleted);
    assertThat(store.changesSince(store.revision()).orElseThrow()).isEmpty();
  }

  @Test
  void changesSinceAnUnknownRevisionCannotBeTold() {
    S store = open();
    store.replace(hi("Eins"), Map.of());

    assertThat(store.changesSince("unknown")).isEmpty();
  }

  @Test
  void historyTellsWhoChangedWhatAndWhenNewestFirst() {
    S store = open();
    Instant start = Instant.now().minusSeconds(1);
    store.replace(hi("Eins"), Map.of());
    store.replace(hi(ODD), hi("Eins").forms(), ODD);
    store.replace(hi("Zu spät"), hi("Eins").forms(), "late");
    store.replace(new Wording("de", "hi", Map.of()), hi(ODD).forms(), "ä".repeat(200));

    List<Edit> history = open().history("de", "hi");

    assertThat(history).extracting(Edit::author).containsExactly("ä".repeat(200), ODD, "");
    assertThat(history)
        .extracting(Edit::before)
        .containsExactly(hi(ODD).forms(), hi("Eins").forms(), Map.of());
    assertThat(history)
        .extracting(Edit::after)
        .containsExactly(Map.of(), hi(ODD).forms(), hi("Eins").forms());
    assertThat(history).allSatisfy(edit -> assertThat(edit.time()).isBetween(start, Instant.now()));
    assertThat(store.history("fr", "hi")).isEmpty();
    assertThat(store.history("de", "Hi")).isEmpty();
  }

  @Test
  void historyKeepsTheLatestTwentyEditsOfEachKey() {
    S store = open();
    store.replace(Wording.of(Locale.GERMAN, "other", "Bleibt"), Map.of());
    for (int edit = 1; edit <= 23; edit++) {
      store.replace(hi("" + edit), edit == 1 ? Map.of() : hi("" + (edit - 1)).forms(), "" + edit);
    }

    assertThat(store.history("de", "hi"))
        .extracting(Edit::author)
        .hasSize(20)
        .startsWith("23")
        .endsWith("4");
    assertThat(store.history("de", "other")).hasSize(1);
  }

  @Test
  void putStoresAndDeletesWhateverIsThere() {
    S store = open();
    store.put(NAME, "fr", null);
    store.put(NAME, "fr", "Pot");
    store.put(NAME, "de", "Kanne");
    store.put(NAME, "de", ODD);
    store.put(NAME, "de", ODD);
    store.put(NAME, "fr", null);

    assertThat(open().read(List.of(NAME))).isEqualTo(Map.of(NAME, Map.of("de", ODD)));
  }

  @Test
  void putsAtTheSameMomentAllSucceed() throws Exception {
    S store = open();
    for (int round = 0; round < 10; round++) {
      store.put(NAME, "de", null);
      race(
          () -> {
            store.put(NAME, "de", "Kanne " + UUID.randomUUID());
            return true;
          });

      assertThat(store.read(List.of(NAME)).getOrDefault(NAME, Map.of()).get("de"))
          .startsWith("Kanne ");
    }
  }

  @Test
  void editsOfDifferentKeysAtTheSameMomentAllSucceed() throws Exception {
    S store = open();
    store.replace(hi("Eins"), Map.of());
    Object revision = store.revision();
    for (int round = 0; round < 5; round++) {
      assertThat(
              race(
                  () ->
                      store.replace(
                          Wording.of(Locale.GERMAN, "k" + UUID.randomUUID(), "Text"), Map.of())))
          .containsOnly(true);
    }

    assertThat(store.changesSince(revision).orElseThrow()).hasSize(20);
  }

  @Test
  void keysThatDifferInCaseAccentOrATrailingSpaceAreDistinct() {
    S store = open();
    List<String> names = List.of("a", "A", "ä", "a ", "😀", "😁");
    for (String name : names) {
      assertThat(store.replace(new Wording("de", name, Map.of("", name)), Map.of())).isTrue();
      assertThat(store.replace(new RecordStore.Field("t", name, "n"), "de", name, null)).isTrue();
    }

    assertThat(store.load()).extracting(Wording::key).containsExactlyInAnyOrderElementsOf(names);
    for (String name : names) {
      RecordStore.Field field = new RecordStore.Field("t", name, "n");
      assertThat(store.read(List.of(field))).isEqualTo(Map.of(field, Map.of("de", name)));
      assertThat(store.replace(field, "de", "other", name + " ")).isFalse();
    }
  }

  private static List<Boolean> race(Callable<Boolean> edit) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<Boolean> results = new ArrayList<>();
      for (Future<Boolean> result : threads.invokeAll(Collections.nCopies(4, edit))) {
        results.add(result.get());
      }
      return results;
    } finally {
      threads.shutdown();
    }
  }
}
