package dev.phrasebook.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class EvictionTest extends WithRedis {
  private static final Wording HI = text("hi", "Hallo");

  @Test
  void aPolicyThatEvictsAnyKeyIsWarnedOfOnceWithoutConfig() {
    assertThat(logOf(open()::load)).isEmpty();
    redis.configSet("maxmemory-policy", "allkeys-lfu");
    redis.aclSetUser("default", "-config");
    RedisStore store = open();

    assertThat(logOf(store::load)).singleElement().asString().contains("allkeys-lfu", "noeviction");
    assertThat(logOf(store::load)).isEmpty();
  }

  @Test
  void aServerThatForbidsInfoIsUsable() {
    redis.aclSetUser("default", "-config", "-info");

    assertThat(filled().load()).containsExactly(HI);
  }

  @Test
  void evictedOverridesAreNoticedAndRestoredOnRequest() {
    RedisStore store = filled();
    RedisStore follower = open();
    follower.load();
    redis.configSet("maxmemory-policy", "allkeys-lfu");
    redis.configSet("lfu-log-factor", "0");
    redis.configSet("maxmemory", "3mb");
    for (int i = 0; i < 5000 && redis.exists("{test}:overrides"); i++) {
      redis.set("cache" + i, "x".repeat(50_000));
      String[] hot = {"cache" + i, "{test}:revision", "{test}:revision"};
      redis.eval("for i = 1, 40 do redis.call('MGET', unpack(KEYS)) end", hot.length, hot);
    }
    assertThat(redis.exists("{test}:overrides")).isFalse();
    assertThat(redis.exists("{test}:revision")).isTrue();

    assertLost(store);
    assertLost(follower);

    redis.configSet("maxmemory", "0");
    redis.set("{test}:recover", "restore");
    assertThat(follower.load()).containsExactly(HI);
    assertThat(store.load()).containsExactly(HI);
    assertThat(redis.ttl("{test}:recover")).isPositive();
  }

  @Test
  void theEvictionOfEverythingIsNoticedAndCanBeAccepted() {
    RedisStore store = filled();
    redis.configSet("maxmemory-policy", "allkeys-lru");
    redis.configSet("maxmemory", "1");
    assertThat(redis.dbSize()).isZero();
    redis.configSet("maxmemory", "0");

    assertLost(store);

    redis.set("{test}:recover", "accept");
    assertThat(store.load()).isEmpty();
    assertThat(store.replace(HI, Map.of())).isTrue();
  }

  @Test
  void anInstanceThatStartsAfterTheLossNoticesItAndTheRestoration() {
    RedisStore older = filled();
    redis.del("{test}:overrides");
    RedisStore newer = open();
    redis.set("{test}:recover", "restore");

    assertLost(newer);
    older.revision();
    assertThat(newer.load()).containsExactly(HI);
  }

  @Test
  void anEditByTheReleaseDoesNotHideALossAndOutlivesTheRestoration() {
    RedisStore store = filled();
    store.replace(text("bye", "Tschüss"), Map.of());
    redis.del("{test}:overrides");
    assertLost(store);

    editAsTheRelease("bye", "", "v1\n=Ade");
    assertLost(store);

    redis.set("{test}:recover", "restore");
    assertThat(store.load()).containsExactlyInAnyOrder(HI, text("bye", "Ade"));
  }

  @Test
  void aLossEndsWhenTheSameStateComesBack() {
    RedisStore store = filled();
    redis.rename("{test}:overrides", "backup");
    assertLost(store);

    redis.rename("backup", "{test}:overrides");
    assertThat(store.load()).containsExactly(HI);
  }

  @Test
  void aLossIsLoggedOnceWhileTheInstanceKeepsFailing() {
    RedisStore store = filled();
    redis.flushAll();

    assertThat(logOf(() -> assertLost(store))).singleElement().asString().contains("holds 1 of");
  }

  @Test
  void deletingTheLastOverrideIsNoLoss() {
    RedisStore store = filled();
    open().replace(none("hi"), HI.forms());
    assertThat(store.load()).isEmpty();

    store.replace(HI, Map.of());
    editAsTheRelease("hi", HI.encode(), "");
    assertThat(store.load()).isEmpty();
    assertThat(open().load()).isEmpty();
  }

  private RedisStore filled() {
    RedisStore store = open();
    store.replace(HI, Map.of());
    return store;
  }

  private static void assertLost(RedisStore store) {
    List<Runnable> uses =
        List.of(store::revision, store::load, () -> store.replace(text("new", "Neu"), Map.of()));
    for (Runnable use : uses) {
      assertThatThrownBy(use::run)
          .isInstanceOf(StoreException.class)
          .hasMessageContainingAll("has lost its overrides", "SET {test}:recover restore");
    }
  }

  private static List<String> logOf(Runnable action) {
    List<String> lines = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.phrasebook");
    logger.setFilter(line -> !lines.add(line.getMessage()));
    try {
      action.run();
    } finally {
      logger.setFilter(null);
    }
    return lines;
  }
}
