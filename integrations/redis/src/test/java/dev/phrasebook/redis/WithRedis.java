package dev.phrasebook.redis;

import dev.phrasebook.Wording;
import dev.phrasebook.testing.Server;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import redis.clients.jedis.Jedis;

/** Gives each test a server of its own, stores on it, and a plain connection to it. */
abstract class WithRedis {
  /** How the first release edits, word for word. */
  private static final String RELEASED_SCRIPT =
      """
      local field, expected, content, revision = unpack(ARGV)
      if (redis.call('HGET', KEYS[1], field) or '') ~= expected then return 0 end
      if content == '' then redis.call('HDEL', KEYS[1], field) else redis.call('HSET', KEYS[1], field, content) end
      if KEYS[2] then redis.call('SET', KEYS[2], revision) end
      return 1
      """;

  private final List<AutoCloseable> started = new ArrayList<>();
  private Path folder;
  Server server;
  Jedis redis;

  @BeforeEach
  void start(@TempDir Path folder) throws Exception {
    server = Server.redis(folder);
    started.add(server);
    this.folder = folder;
    connect();
  }

  private void connect() {
    redis = new Jedis(URI.create(server.address("redis")), 30_000);
    started.add(0, redis);
    redis.configSet("appendonly", "no");
  }

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable each : started) {
      each.close();
    }
  }

  RedisStore open() {
    return open(server.address("redis"));
  }

  RedisStore open(String address) {
    Duration patience = Duration.ofSeconds(30);
    RedisStore store = RedisStore.connect(URI.create(address), "test", patience, patience);
    started.add(0, store);
    return store;
  }

  /** Starts Redis again from what the latest SAVE wrote, as an operator restores a backup. */
  void restartFromTheDump() throws Exception {
    server.kill();
    // Redis takes a dump in place of its append-only file where that has the name it had before
    // 7.0.
    Files.move(folder.resolve("appendonlydir"), folder.resolve("abandoned"));
    Files.move(folder.resolve("dump.rdb"), folder.resolve("appendonly.aof"));
    server.restart();
    connect();
  }

  Object editAsTheRelease(String key, String expected, String content) {
    return redis.eval(
        RELEASED_SCRIPT,
        List.of("{test}:overrides", "{test}:revision"),
        List.of("de:" + key, expected, content, UUID.randomUUID().toString()));
  }

  static Wording text(String key, String text) {
    return Wording.of(Locale.GERMAN, key, text);
  }

  static Wording none(String key) {
    return Wording.of(Locale.GERMAN, key, Map.of());
  }
}
