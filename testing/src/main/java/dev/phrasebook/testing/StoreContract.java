package dev.phrasebook.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.RecordStore;
import dev.phrasebook.Store;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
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
