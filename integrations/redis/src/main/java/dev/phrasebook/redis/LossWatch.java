package dev.phrasebook.redis;

import dev.phrasebook.StoreException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import redis.clients.jedis.UnifiedJedis;

/**
 * Notices when Redis loses overrides. As long as its log leads from the state last seen to the
 * present one, nothing more is read. Where it does not, the {@link Copy} is compared with Redis.
 *
 * <p>Only an operator knows whether a loss was meant, so the store fails until Redis is whole again
 * or one has decided. Nothing is written before that. Not safe for several threads.
 */
final class LossWatch {
  private static final String LOOK =
      """
      local overrides, revision, filled, recover, changes = unpack(KEYS)
      local present = redis.call('GET', revision) or ''
      local promised = redis.call('GET', filled) == 'v1\\n' .. present
      return {present, redis.call('HLEN', overrides), redis.call('LRANGE', changes, 0, 0)[1] or '',
        promised and 1 or 0, redis.call('GET', recover) or ''}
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
   * @param size how many overrides there are
   * @param lastEdit the newest entry of the log, or empty if there is none
   */
  record State(String revision, long size, String lastEdit) {}

  /**
   * The answer to a poll.
   *
   * @param emptied whether there are no overrides, though the latest edit left some
   */
  private record Look(State state, boolean emptied, String decision) {}

  private final UnifiedJedis redis;
  private final RedisKeys keys;
  private final ChangeLog log;
  private final Copy copy;
  private State seen = new State("", 0, "");
  private List<String> lost = List.of();
  private int losses;
  private boolean alarmed;

  LossWatch(UnifiedJedis redis, RedisKeys keys, ChangeLog log, Copy copy) {
    this.redis = redis;
    this.keys = keys;
    this.log = log;
    this.copy = copy;
  }

  /**
   * Returns the present state.
   *
   * @throws StoreException if overrides are lost
   */
  State check() {
    Look now = look();
    // While a loss lasts, one field is enough to show it, and polls stay cheap.
    if (lost.isEmpty() ? !followsSeen(now.state()) : copy.lostOf(lost.subList(0, 1)).isEmpty()) {
      lost = copy.lostOf(copy.fields());
    }
    if (!lost.isEmpty() || now.emptied()) {
      recover(now.decision());
      now = look();
    }
    alarmed = false;
    seen = now.state();
    return seen;
  }

  /** Like {@link #check}, after a read that found these fields gone or damaged. */
  void checkMissing(Collection<String> fields) {
    List<String> held = fields.stream().filter(copy.fields()::contains).toList();
    if (lost.isEmpty() && !held.isEmpty()) {
      lost = copy.lostOf(held);
    }
    check();
  }

  /** How many losses an operator has settled. A read that spans one has to be made again. */
  int losses() {
    return losses;
  }

  /** Takes the state that an edit made of the one last checked. */
  void noteEdit(State next) {
    seen = next;
  }

  private Look look() {
    List<String> read =
        List.of(keys.overrides(), keys.revision(), keys.filled(), keys.recover(), keys.changes());
    List<?> reply = (List<?>) redis.eval(LOOK, read, List.of());
    State state = new State((String) reply.get(0), (Long) reply.get(1), (String) reply.get(2));
    return new Look(state, state.size() == 0 && reply.get(3).equals(1L), (String) reply.get(4));
  }

  /** Whether edits alone can have led from the state last seen to this one. */
  private boolean followsSeen(State now) {
    if (now.equals(seen)) {
      return true;
    }
    if (now.revision().isEmpty() || seen.revision().isEmpty()) {
      return false; // Every new store starts without a revision, so that links nothing.
    }
    Optional<Set<String>> edited = log.between(seen.revision(), now.revision());
    if (edited.isPresent()) {
      return now.size() >= seen.size() - edited.get().size();
    }
    // A writer that keeps no log leaves a gap, but takes no entry away.
    return now.lastEdit().equals(seen.lastEdit()) || log.contains(seen.lastEdit());
  }

  private void recover(String decision) {
    if (decision.equals("restore") && !lost.isEmpty()) {
      copy.restore(copy.lostOf(copy.fields()));
    } else if (decision.equals("accept")) {
      copy.forget(copy.lostOf(copy.fields()));
    } else {
      throw alarm();
    }
    redis.eval(
        CONCLUDE, List.of(keys.revision(), keys.recover()), List.of(UUID.randomUUID().toString()));
    lost = List.of();
    losses++;
  }

  /** Logs it too, because a caller may be keeping quiet about an outage that came just before. */
  private StoreException alarm() {
    String message =
        """
          Redis (%s) has lost its overrides, or some of them: %s was evicted, flushed, damaged or \
          replaced by an older copy. This instance holds %d of them until it stops, and refuses \
          edits. Make sure that Redis has room and no allkeys-* maxmemory-policy. Then run \
          "SET %s restore" in Redis to have the running instances write back what they hold, or \
          "SET %4$s accept" to go on with what Redis has."""
            .formatted(keys.name(), keys.overrides(), lost.size(), keys.recover());
    if (!alarmed) {
      alarmed = true;
      System.getLogger("dev.phrasebook").log(System.Logger.Level.ERROR, message);
    }
    return new StoreException(message, null);
  }
}
