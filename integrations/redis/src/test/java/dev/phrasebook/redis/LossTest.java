package dev.phrasebook.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A store that nobody calls for a while stands for a paused instance. */
class LossTest extends WithRedis {
  private static final Wording A = text("a", "A");
  private static final Wording B = text("b", "B");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFlushIsNoticedBehindAFreshInstancesEdit(boolean filledByTheFirstRelease) {
    List<Wording> all = new ArrayList<>();
    RedisStore writer = open();
    for (int i = 0; i < 51; i++) {
      all.add(text("key" + i, "Text"));
      if (filledByTheFirstRelease) {
        editAsTheRelease("key" + i, "", "v1\n=Text");
      } else {
        writer.replace(all.get(i), Map.of());
      }
    }
    List<RedisStore> paused = List.of(loaded(), loaded());
    redis.flushAll();
    RedisStore fresh = open();
    fresh.replace(A, Map.of());
    all.add(A);

    paused.forEach(store -> assertLost(store, 51));

    redis.set("{test}:recover", "restore");
    paused.forEach(store -> assertThat(store.load()).hasSameElementsAs(all));
    assertThat(fresh.load()).hasSameElementsAs(all);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, ChangeLog.LENGTH + 1})
  void anOlderDumpIsNoticedHoweverManyEditsFollowIt(int edits) throws Exception {
    RedisStore writer = filled();
    redis.save();
    RedisStore paused = loaded();
    Object known = paused.revision();
    writer.replace(text("a", "Neu"), A.forms());
    writer.replace(none("b"), B.forms());
    writer.replace(text("c", "C"), Map.of());
    paused.changesSince(known);
    restartFromTheDump();
    edit(edits);

    assertLost(paused, 3);

    redis.set("{test}:recover", "restore");
    assertThat(paused.load()).contains(text("a", "Neu"), text("c", "C")).hasSize(2 + edits);
  }

  @Test
  void aDumpThatOnlyTakesBackARevertIsNoticed() throws Exception {
    RedisStore store = filled();
    store.replace(text("a", "Falsch"), A.forms());
    redis.save();
    store.replace(A, Map.of("", "Falsch"));
    restartFromTheDump();

    assertLost(store, 1);
  }

  @Test
  void theLatestCopyWinsARestorationAndAnEditAfterTheLossStays() {
    RedisStore writer = filled();
    RedisStore behind = loaded();
    writer.replace(text("a", "Neu"), A.forms());
    redis.flushAll();
    open().replace(text("b", "Danach"), Map.of());
    assertLost(writer, 2);

    redis.set("{test}:recover", "restore");
    behind.revision();

    assertThat(writer.load()).containsExactlyInAnyOrder(text("a", "Neu"), text("b", "Danach"));
  }

  @Test
  void aStoreThatIsFilledAgainIsReadAgain() {
    RedisStore store = filled();
    redis.flushAll();
    assertLost(store, 2);
    open().replace(A, Map.of());
    assertThatThrownBy(store::revision).isInstanceOf(StoreException.class);

    open().replace(B, Map.of());

    assertThat(store.load()).containsExactlyInAnyOrder(A, B);
  }

  @Test
  void aFieldThatGoesWithoutAnEditIsALossThatCanBeAccepted() {
    RedisStore store = filled();
    redis.hdel("{test}:overrides", "de:a");
    assertLost(store, 1);

    redis.set("{test}:recover", "accept");

    assertThat(store.load()).containsExactly(B);
  }

  @Test
  void aDamagedTextFailsALoadAndIsRestored() {
    filled();
    RedisStore store = loaded();
    redis.hset("{test}:overrides", "de:a", "garbage");
    assertThatThrownBy(store::load).hasMessageContaining("has lost its overrides");
    assertLost(store, 1);

    redis.set("{test}:recover", "restore");

    assertThat(store.load()).containsExactlyInAnyOrder(A, B);
  }

  @Test
  void aKeyOfAnotherTypeFailsUntilItIsMended() {
    RedisStore store = filled();
    redis.rename("{test}:overrides", "backup");
    redis.set("{test}:overrides", "garbage");
    assertThatThrownBy(store::revision).hasMessageContaining("Restore or delete that key");

    redis.rename("backup", "{test}:overrides");

    assertThat(store.load()).containsExactlyInAnyOrder(A, B);
  }

  @Test
  void moreEditsThanTheLogHoldsAreNoLoss() {
    RedisStore writer = filled();
    RedisStore paused = loaded();
    writer.replace(none("b"), B.forms());
    for (int i = 0; i <= HistoryFormat.LENGTH; i++) {
      writer.replace(text("a", "A" + i), Map.of("", i == 0 ? "A" : "A" + (i - 1)));
    }
    edit(ChangeLog.LENGTH);

    assertThat(paused.load()).hasSize(1 + ChangeLog.LENGTH).doesNotContain(A, B);
  }

  @Test
  void pollingNeverWrites() {
    filled();
    redis.aclSetUser("reader", "on", "nopass", "~*", "+@all", "-@write");
    RedisStore reader = open(server.address("redis").replace("//", "//reader:any@"));
    reader.load();
    Object known = reader.revision();
    open().replace(none("b"), B.forms());
    assertThat(reader.changesSince(known)).contains(List.of(none("b")));
    redis.flushAll();

    assertLost(reader, 1);
    assertThat(redis.aclLog()).isEmpty();
  }

  private RedisStore filled() {
    RedisStore store = open();
    store.replace(A, Map.of());
    store.replace(B, Map.of());
    return store;
  }

  private RedisStore loaded() {
    RedisStore store = open();
    store.load();
    return store;
  }

  private void edit(int times) {
    RedisStore fresh = open();
    for (int i = 0; i < times; i++) {
      fresh.replace(text("later" + i, "Text"), Map.of());
    }
  }

  private static void assertLost(RedisStore store, int overrides) {
    List<Runnable> uses =
        List.of(store::revision, store::load, () -> store.replace(text("new", "Neu"), Map.of()));
    for (Runnable use : uses) {
      assertThatThrownBy(use::run)
          .isInstanceOf(StoreException.class)
          .hasMessageContainingAll("holds " + overrides + " of", "SET {test}:recover restore");
    }
  }
}
