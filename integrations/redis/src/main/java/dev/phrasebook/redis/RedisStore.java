package dev.phrasebook.redis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.RecordStore;
import dev.phrasebook.Store;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.lang.reflect.Field;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.AbstractPipeline;
import redis.clients.jedis.ConnectionPoolConfig;
import redis.clients.jedis.DefaultJedisClientConfig;
import redis.clients.jedis.Protocol;
import redis.clients.jedis.RedisClient;
import redis.clients.jedis.Response;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.exceptions.JedisException;
import redis.clients.jedis.util.JedisURIHelper;

/**
 * A store that all instances of an application share.
 *
 * <pre>{@code
 * RedisStore store = RedisStore.connect(URI.create("redis://localhost:6379"), "shop");
 * Messages.translator().overrides().use(store);
 * }</pre>
 *
 * <p>An acknowledged edit outlives a crash if Redis runs with {@code appendonly yes} and {@code
 * appendfsync always}.
 */
public final class RedisStore implements Store, RecordStore, AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofSeconds(1);

  /** Sets a hash's field if it is as expected, and then the revision if one is given. */
  private static final String SWAP =
      """
      local field, expected, content, revision = unpack(ARGV)
      if (redis.call('HGET', KEYS[1], field) or '') ~= expected then return 0 end
      if content == '' then redis.call('HDEL', KEYS[1], field) else redis.call('HSET', KEYS[1], field, content) end
      if KEYS[2] then redis.call('SET', KEYS[2], revision) end
      return 1
      """;

  private final UnifiedJedis redis;
  private final String name;
  private final String overridesKey;
  private final String revisionKey;

  /**
   * Uses a client of your own, such as one for Sentinel, and closes it with this store.
   *
   * @param name starts every key, so that applications can share a server
   */
  public RedisStore(UnifiedJedis redis, String name) {
    this.redis = redis;
    this.name = name;
    // The braces keep both in one slot of a cluster, as a script needs.
    overridesKey = "{" + name + "}:overrides";
    revisionKey = "{" + name + "}:revision";
  }

  /**
   * Returns a store that connects when it is first used, and again after any failure.
   *
   * @param uri {@code redis://} or {@code rediss://}, with a user, password and database if need be
   * @param name starts every key, so that applications can share a server
   */
  public static RedisStore connect(URI uri, String name) {
    if (uri.getHost() == null
        || !(JedisURIHelper.isRedisScheme(uri) || JedisURIHelper.isRedisSSLScheme(uri))) {
      throw new IllegalArgumentException(
          "The address of Redis must be like redis://localhost:6379.");
    }
    ConnectionPoolConfig pool = new ConnectionPoolConfig();
    pool.setMaxTotal(32);
    pool.setMaxIdle(32);
    pool.setMaxWait(TIMEOUT);
    pool.setTestOnBorrow(true); // A restart of Redis leaves dead connections in the pool.
    return new RedisStore(
        RedisClient.builder()
            .hostAndPort(uri.getHost(), uri.getPort() < 0 ? Protocol.DEFAULT_PORT : uri.getPort())
            .clientConfig(
                DefaultJedisClientConfig.builder(uri)
                    .timeoutMillis((int) TIMEOUT.toMillis())
                    .build())
            .poolConfig(pool)
            .build(),
        name);
  }

  @Override
  public Object revision() {
    return ask(() -> requireNonNullElse(redis.get(revisionKey), ""));
  }

  @Override
  public Collection<Wording> load() {
    List<Wording> wordings = new ArrayList<>();
    ask(() -> redis.hgetAll(overridesKey))
        .forEach(
            (field, content) -> {
              int colon = field.indexOf(':');
              Wording.tryDecode(
                      field.substring(0, Math.max(0, colon)), field.substring(colon + 1), content)
                  .ifPresent(wordings::add);
            });
    return wordings;
  }

  @Override
  public boolean replace(Wording wording, Map<String, String> basedOn) {
    return swap(
        List.of(overridesKey, revisionKey),
        wording.locale() + ":" + wording.key(),
        wording,
        basedOn);
  }

  @Override
  public Map<Field, Map<String, String>> read(Collection<Field> fields) {
    return ask(
        () -> {
          Map<Field, Response<Map<String, String>>> replies = new HashMap<>();
          try (AbstractPipeline pipeline = redis.pipelined()) {
            fields.forEach(field -> replies.put(field, pipeline.hgetAll(key(field))));
            pipeline.sync();
          }
          Map<Field, Map<String, String>> texts = new HashMap<>();
          replies.forEach(
              (field, reply) ->
                  reply
                      .get()
                      .forEach(
                          (locale, content) ->
                              Wording.tryDecode(locale, key(field), content)
                                  .map(wording -> wording.forms().get(""))
                                  .ifPresent(
                                      text ->
                                          texts
                                              .computeIfAbsent(field, unused -> new HashMap<>())
                                              .put(locale, text))));
          return texts;
        });
  }

  @Override
  public boolean replace(
      Field field, String locale, @Nullable String text, @Nullable String basedOn) {
    return swap(
        List.of(key(field)), locale, new Wording(locale, key(field), forms(text)), forms(basedOn));
  }

  @Override
  public void close() {
    redis.close();
  }

  @Override
  public String toString() {
    return "Redis (" + name + ")";
  }

  /** A revision is random, so that a store that is emptied or restored never repeats one. */
  private boolean swap(List<String> keys, String field, Wording next, Map<String, String> basedOn) {
    return ask(
        () -> {
          String stored = redis.hget(keys.get(0), field);
          if (!Wording.decode(next.locale(), next.key(), stored).forms().equals(basedOn)) {
            return false;
          }
          String content = next.forms().isEmpty() ? "" : next.encode();
          return redis
              .eval(
                  SWAP,
                  keys,
                  List.of(
                      field, requireNonNullElse(stored, ""), content, UUID.randomUUID().toString()))
              .equals(1L);
        });
  }

  private String key(Field field) {
    return Stream.of(field.type(), field.id(), field.attribute())
        .map(part -> URLEncoder.encode(part, UTF_8))
        .collect(joining(":", name + ":record:", ""));
  }

  private static Map<String, String> forms(@Nullable String text) {
    return text == null ? Map.of() : Map.of("", text);
  }

  private <T> T ask(Supplier<T> commands) {
    try {
      return commands.get();
    } catch (JedisException e) {
      throw new StoreException(this + " failed: " + e.getMessage(), e);
    }
  }
}
