package dev.phrasebook.redis;

import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.AbstractPipeline;
import redis.clients.jedis.Response;
import redis.clients.jedis.UnifiedJedis;

/**
 * Notices when the hash of overrides vanishes, and holds a copy to put back. Every edit replaces
 * the revision, so a hash that goes without a new revision was not emptied by an edit.
 *
 * <p>Only an operator knows whether that was meant, so the store fails until one has decided. Not
 * safe for several threads.
 */
final class LossWatch {
  private static final String LOOK =
      """
      local overrides, revision, filled, recover = unpack(KEYS)
      local present = redis.call('GET', revision) or ''
      local promised = redis.call('GET', filled) == 'v1\\n' .. present
      return {present, redis.call('HLEN', overrides), promised and 1 or 0, redis.call('GET', recover) or ''}
      """;

  /** The decision stays long enough for every instance to see it, but not for the next loss. */
  private static final String CONCLUDE =
      """
      local revision, recover = unpack(KEYS)
      redis.call('SET', revision, ARGV[1])
      if redis.call('TTL', recover) == -1 then redis.call('EXPIRE', recover, 60) end
      """;

  /**
   * One moment in Redis.
   *
   * @param promised whether the edit that made the revision left overrides
   */
  private record State(String revision, boolean filled, boolean promised, String decision) {}

  private final UnifiedJedis redis;
  private final Keys keys;
  private Map<String, Wording> held = new HashMap<>();

  /** The latest revision seen, if there were overrides at it. */
  private @Nullable String filledAt;

  /** Outlasts a new hash, which an instance without this watch makes with its next edit. */
  private boolean lost;

  private boolean alarmed;

  LossWatch(UnifiedJedis redis, Keys keys) {
    this.redis = redis;
    this.keys = keys;
  }

  /**
   * Returns the present revision.
   *
   * @throws StoreException if the overrides are lost
   */
  String check() {
    State now = look();
    if (isLoss(now)) {
      recover(now);
      now = look();
    }
    lost = false;
    alarmed = false;
    noteRevision(now.revision(), now.filled());
    return now.revision();
  }

  /** Whether there were overrides at the latest check. */
  boolean wasFilled() {
    return filledAt != null;
  }

  void noteRevision(String revision, boolean filled) {
    filledAt = filled ? revision : null;
  }

  void holdOnly(Map<String, Wording> byField) {
    held = byField;
  }

  void hold(String field, Wording wording) {
    if (wording.forms().isEmpty()) {
      held.remove(field);
    } else {
      held.put(field, wording);
    }
  }

  private State look() {
    List<String> read = List.of(keys.overrides(), keys.revision(), keys.filled(), keys.recover());
    List<?> reply = (List<?>) redis.eval(LOOK, read, List.of());
    return new State(
        (String) reply.get(0),
        !reply.get(1).equals(0L),
        reply.get(2).equals(1L),
        (String) reply.get(3));
  }

  private boolean isLoss(State now) {
    boolean sameRevision = now.revision().equals(filledAt);
    if (lost) {
      return !(now.filled() && sameRevision);
    }
    return !now.filled()
        && (now.promised() || sameRevision || (wasFilled() && now.revision().isEmpty()));
  }

  private void recover(State now) {
    lost = !held.isEmpty();
    if (lost && now.decision().equals("restore")) {
      putBack();
    } else if (!now.decision().equals("accept")) {
      throw alarm();
    }
    redis.eval(
        CONCLUDE, List.of(keys.revision(), keys.recover()), List.of(UUID.randomUUID().toString()));
  }

  /** Logs it too, because a caller may be keeping quiet about an outage that came just before. */
  private StoreException alarm() {
    String message =
        """
          Redis (%s) has lost its overrides: %s was evicted, flushed or deleted by hand. This \
          instance holds %d of them until it stops, and refuses edits. Make sure that Redis has \
          room and no allkeys-* maxmemory-policy. Then run "SET %s restore" in Redis to have the \
          running instances write back what they hold, or "SET %4$s accept" to go on with what \
          Redis has."""
            .formatted(keys.name(), keys.overrides(), held.size(), keys.recover());
    if (!alarmed) {
      alarmed = true;
      System.getLogger("dev.phrasebook").log(System.Logger.Level.ERROR, message);
    }
    return new StoreException(message, null);
  }

  /** What has been written since the loss is newer, and stays. */
  private void putBack() {
    try (AbstractPipeline pipeline = Pipelines.open(redis)) {
      List<Response<Long>> replies =
          held.entrySet().stream()
              .map(
                  each ->
                      pipeline.hsetnx(keys.overrides(), each.getKey(), each.getValue().encode()))
              .toList();
      pipeline.sync();
      replies.forEach(Response::get); // Throws if Redis refused one.
    }
    // A server that is still short of memory may have evicted the hash again halfway.
    if (redis.hlen(keys.overrides()) < held.size()) {
      throw new StoreException(
          "Redis (" + keys.name() + ") has lost the restored overrides again. Give it more memory.",
          null);
    }
  }
}
