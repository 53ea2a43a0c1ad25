package dev.phrasebook.redis;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.exceptions.JedisDataException;

/** Warns, once, of a server that may evict keys which have no expiry. */
final class EvictionPolicy {
  private static final Pattern UNSAFE = Pattern.compile("maxmemory_policy:(allkeys-\\S+)");

  private final UnifiedJedis redis;
  private final RedisKeys keys;
  private final AtomicBoolean warned = new AtomicBoolean();
  private volatile boolean asked;

  EvictionPolicy(UnifiedJedis redis, RedisKeys keys) {
    this.redis = redis;
    this.keys = keys;
  }

  void checkOnce() {
    if (!asked) {
      check();
    }
  }

  void check() {
    Matcher policy = UNSAFE.matcher(memoryInfo());
    asked = true;
    if (policy.find() && !warned.getAndSet(true)) {
      System.getLogger("dev.phrasebook")
          .log(
              System.Logger.Level.WARNING,
              "Redis ("
                  + keys.name()
                  + ") has the maxmemory-policy "
                  + policy.group(1)
                  + ", so it may evict overrides and records when its memory is full. Use"
                  + " noeviction or a volatile-* policy, or a server that is not a cache.");
    }
  }

  /**
   * Hosted servers often forbid CONFIG. A script with a key reaches the right node of a cluster.
   */
  private String memoryInfo() {
    try {
      return String.valueOf(
          redis.eval("return redis.call('INFO', 'memory')", List.of(keys.overrides()), List.of()));
    } catch (JedisDataException forbidden) {
      return "";
    }
  }
}
