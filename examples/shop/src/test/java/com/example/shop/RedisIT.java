package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.phrasebook.redis.RedisStore;
import dev.phrasebook.testing.Server;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.Connection;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import redis.clients.jedis.Jedis;

/** Two instances on one Redis. */
class RedisIT {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Deque<AutoCloseable> started = new ArrayDeque<>();
  private static Server redis;
  private static Instance first;
  private static Instance second;
  private static Connection editor;

  /** The second starts while Redis is down. */
  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    redis = Server.redis(folder.resolve("redis"));
    started.push(redis);
    String[] properties = {
      "--phrasebook.store=redis", "--phrasebook.redis.url=" + redis.address("redis")
    };
    first = new Instance(folder.resolve("first"), properties);
    started.push(first);
    editor = first.signIn();
    assertThat(first.edit(editor, "shop.language", "Sprachen")).isTrue();
    redis.kill();
    second = new Instance(folder.resolve("second"), properties);
    started.push(second);
    assertThat(second.text("/de/products", "h1")).isEqualTo("Alles für den Tee");
    redis.restart();
  }

  @AfterAll
  static void stop() throws Exception {
    for (AutoCloseable each : started) {
      each.close();
    }
  }

  @Test
  void anInstanceThatStartedWithoutRedisCatchesUp() {
    await()
        .atMost(PATIENCE)
        .ignoreExceptions()
        .until(() -> !second.text("/de/products", "nav[aria-label=Sprachen]").isEmpty());
    await()
        .atMost(PATIENCE)
        .until(() -> second.text("/de/products", "h2").equals("Gusseiserne Teekanne"));
  }

  @Test
  void bothInstancesShowAnEdit() throws IOException {
    assertThat(first.edit(editor, "shop.name", "Teeladen")).isTrue();

    assertThat(first.text("/de/products", ".brand")).isEqualTo("Teeladen");
    await().atMost(PATIENCE).until(() -> second.text("/de/products", ".brand").equals("Teeladen"));
  }

  @Test
  void instancesKeepLostOverridesAndWriteThemBackOnRequest() throws IOException {
    assertThat(first.edit(editor, "shop.name", "Teehaus")).isTrue();
    await().atMost(PATIENCE).until(() -> second.text("/de/products", ".brand").equals("Teehaus"));

    try (Jedis operator = new Jedis(URI.create(redis.address("redis")))) {
      operator.del("{phrasebook}:overrides");
      assertThat(first.edit(editor, "shop.name", "Teestube")).isFalse();
      assertThat(first.text("/de/products", ".brand")).isEqualTo("Teehaus");

      operator.set("{phrasebook}:recover", "restore");
      await().atMost(PATIENCE).until(() -> operator.ttl("{phrasebook}:recover") > 0);
      assertThat(operator.hget("{phrasebook}:overrides", "de:shop.name")).endsWith("Teehaus");
    }
    assertThat(first.edit(editor, "shop.name", "Teestube")).isTrue();
    await().atMost(PATIENCE).until(() -> second.text("/de/products", ".brand").equals("Teestube"));
  }

  @Test
  void crashesUnderLoadFailNoRequestAndLoseNoAcknowledgedEdit() throws Exception {
    AtomicBoolean over = new AtomicBoolean();
    AtomicInteger acknowledged = new AtomicInteger();
    AtomicInteger refused = new AtomicInteger();
    assertThat(first.edit(editor, "products.title", "0")).isTrue();
    await()
        .atMost(PATIENCE)
        .until(
            () ->
                title(second) == 0
                    && second.text("/de/products", "h2").equals("Gusseiserne Teekanne"));
    ExecutorService threads = Executors.newFixedThreadPool(5);
    List<Future<Integer>> load = new ArrayList<>();
    try {
      for (Instance shop : List.of(first, first, second, second)) {
        load.add(threads.submit(() -> browse(shop, over)));
      }
      load.add(
          threads.submit(
              () -> {
                for (int n = 1; n < 100_000 && !over.get(); n++) {
                  if (first.edit(editor, "products.title", Integer.toString(n))) {
                    acknowledged.set(n);
                  } else {
                    refused.incrementAndGet();
                  }
                }
                return acknowledged.get();
              }));
      for (int crash = 0; crash < 2; crash++) {
        awaitMore(acknowledged);
        redis.kill();
        awaitMore(refused);
        // What Redis has when it is back is then compared with what it had confirmed.
        over.set(crash == 1);
        if (over.get()) {
          for (Future<Integer> each : load) {
            assertThat(each.get()).isPositive();
          }
        }
        redis.restart();
      }
    } finally {
      over.set(true);
      threads.shutdownNow();
    }

    try (RedisStore store = RedisStore.connect(URI.create(redis.address("redis")), "phrasebook")) {
      int stored =
          Integer.parseInt(
              store.load().stream()
                  .filter(wording -> wording.key().equals("products.title"))
                  .findFirst()
                  .orElseThrow()
                  .forms()
                  .get(""));
      assertThat(stored).isGreaterThanOrEqualTo(acknowledged.get());
      await().atMost(PATIENCE).until(() -> title(first) == stored && title(second) == stored);
    }
  }

  /** Every page is whole and German, and no edit is ever taken back. */
  private static int browse(Instance shop, AtomicBoolean over) throws IOException {
    int pages = 0;
    for (int latest = 0; pages < 100_000 && !over.get(); pages++) {
      assertThat(shop.text("/de/products", "h2")).isEqualTo("Gusseiserne Teekanne");
      int now = title(shop);
      assertThat(now).isGreaterThanOrEqualTo(latest);
      latest = now;
    }
    return pages;
  }

  private static int title(Instance shop) throws IOException {
    String title = shop.text("/de/products", "h1");
    return title.matches("\\d+") ? Integer.parseInt(title) : -1;
  }

  private static void awaitMore(AtomicInteger counter) {
    int goal = counter.get() + 10;
    await().atMost(PATIENCE).until(() -> counter.get() >= goal);
  }
}
