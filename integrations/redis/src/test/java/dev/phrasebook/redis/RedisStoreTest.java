package dev.phrasebook.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import dev.phrasebook.testing.Server;
import dev.phrasebook.testing.StoreContract;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import redis.clients.jedis.Jedis;

class RedisStoreTest extends StoreContract<RedisStore> {
  private final List<RedisStore> clients = new ArrayList<>();
  private Server redis;

  @BeforeEach
  void start(@TempDir Path folder) throws Exception {
    redis = Server.redis(folder);
  }

  @AfterEach
  void stop() {
    clients.forEach(RedisStore::close);
    if (redis != null) {
      redis.close();
    }
  }

  @Override
  protected RedisStore open() {
    return open("test");
  }

  private RedisStore open(String name) {
    clients.add(RedisStore.connect(URI.create(redis.address("redis")), name));
    return clients.get(clients.size() - 1);
  }

  @Override
  protected void plant(String key, String content) {
    try (Jedis client = new Jedis(URI.create(redis.address("redis")))) {
      client.hset("{test}:overrides", "de:" + key, content);
    }
  }

  @Test
  void aClientOutlivesACrashAndSoDoesItsEdit() throws Exception {
    Wording wording = Wording.of(Locale.GERMAN, "hi", "Hallo");
    RedisStore store = open();
    store.replace(wording, Map.of());

    redis.kill();
    RedisStore madeMeanwhile = open();
    assertThatThrownBy(madeMeanwhile::load)
        .isInstanceOf(StoreException.class)
        .hasMessageStartingWith("Redis (test) failed");
    redis.restart();

    assertThat(store.load()).containsExactly(wording);
    assertThat(madeMeanwhile.load()).containsExactly(wording);
  }

  @Test
  void aServerThatDoesNotAnswerIsAFailure() throws Exception {
    RedisStore store = open();
    store.load();

    redis.freeze(true);
    // The signal may take a moment to stop the server.
    assertThatThrownBy(() -> IntStream.range(0, 10_000).forEach(attempt -> store.revision()))
        .isInstanceOf(StoreException.class);
    redis.freeze(false);

    assertThat(store.load()).isEmpty();
  }

  @Test
  void namesKeepApplicationsApart() {
    open("one").replace(Wording.of(Locale.GERMAN, "hi", "Hallo"), Map.of());

    assertThat(open("two").load()).isEmpty();
  }
}
