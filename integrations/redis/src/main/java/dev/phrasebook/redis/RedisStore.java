package dev.phrasebook.redis;

import dev.phrasebook.Edit;
import dev.phrasebook.RecordStore;
import dev.phrasebook.Store;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.exceptions.JedisException;

/**
 * A store that all instances of an application share.
 *
 * <pre>{@code
 * RedisStore store = RedisStore.connect(URI.create("redis://localhost:6379"), "shop");
 * Messages.translator().overrides().use(store);
 * }</pre>
 *
 * <p>An acknowledged edit outlives a crash if Redis runs with {@code appendonly yes} and {@code
 * appendfsync always}. If Redis loses overrides, as by eviction or a rollback, reading and editing
 * them throws a {@link StoreException} that says how to get them back.
 */
public final class RedisStore implements Store, RecordStore, AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofSeconds(1);

  private final UnifiedJedis redis;
  private final RedisKeys keys;
  private final OverridesHash overrides;
  private final RecordHashes records;
  private final EvictionPolicy policy;

  /**
   * Uses a client of your own, such as one for Sentinel, and closes it with this store.
   *
   * @param name starts every key, so that applications can share a server
   */
  public RedisStore(UnifiedJedis redis, String name) {
    this.redis = redis;
    keys = new RedisKeys(name);
    overrides = new OverridesHash(redis, keys);
    records = new RecordHashes(redis, keys);
    policy = new EvictionPolicy(redis, keys);
  }

  /**
   * Returns a store that connects when it needs to, and again after any failure. It waits a second
   * for a connection or an answer.
   *
   * @param uri {@code redis://} or {@code rediss://}, with a user, password and database if need be
   * @param name starts every key, so that applications can share a server
   * @throws IllegalArgumentException if the address is malformed
   */
  public static RedisStore connect(URI uri, String name) {
    return connect(uri, name, TIMEOUT, TIMEOUT);
  }

  /**
   * Like {@link #connect(URI, String)}, with other timeouts.
   *
   * @param connectTimeout how long to wait for a new connection
   * @param timeout how long to wait for an answer, or for a free connection of the pool
   * @throws IllegalArgumentException if the address is malformed, or a timeout is under 1 ms
   */
  public static RedisStore connect(
      URI uri, String name, Duration connectTimeout, Duration timeout) {
    return new RedisStore(new PooledClient(Address.of(uri), connectTimeout, timeout), name);
  }

  @Override
  public Object revision() {
    return ask(overrides::revision);
  }

  @Override
  public Collection<Wording> load() {
    run(policy::check);
    return ask(overrides::load);
  }

  @Override
  public Optional<Collection<Wording>> changesSince(Object revision) {
    return revision instanceof String earlier
        ? ask(() -> overrides.changesSince(earlier))
        : Optional.empty();
  }

  @Override
  public boolean replace(Wording wording, Map<String, String> basedOn) {
    return replace(wording, basedOn, "");
  }

  @Override
  public boolean replace(Wording wording, Map<String, String> basedOn, String author) {
    return ask(() -> overrides.replace(wording, basedOn, author));
  }

  @Override
  public List<Edit> history(String locale, String key) {
    return ask(() -> overrides.history(locale, key));
  }

  @Override
  public Map<Field, Map<String, String>> read(Collection<Field> fields) {
    run(policy::checkOnce);
    return ask(() -> records.read(fields));
  }

  @Override
  public boolean replace(
      Field field, String locale, @Nullable String text, @Nullable String basedOn) {
    return ask(() -> records.replace(field, locale, text, basedOn));
  }

  @Override
  public void put(Field field, String locale, @Nullable String text) {
    run(() -> records.put(field, locale, text));
  }

  @Override
  public void close() {
    redis.close();
  }

  @Override
  public String toString() {
    return "Redis (" + keys.name() + ")";
  }

  private void run(Runnable commands) {
    try {
      commands.run();
    } catch (JedisException e) {
      throw failure(e);
    }
  }

  private <T> T ask(Supplier<T> commands) {
    try {
      return commands.get();
    } catch (JedisException e) {
      throw failure(e);
    }
  }

  private StoreException failure(JedisException cause) {
    String reason = String.valueOf(cause.getMessage());
    String remedy =
        reason.contains("WRONGTYPE")
            ? " Something else has written to one of the store's keys. Restore or delete that key."
            : "";
    return new StoreException(this + " failed: " + reason + remedy, cause);
  }
}
