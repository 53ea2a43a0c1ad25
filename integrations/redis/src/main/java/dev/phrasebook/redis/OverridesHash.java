package dev.phrasebook.redis;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.Edit;
import dev.phrasebook.Wording;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.params.ScanParams;
import redis.clients.jedis.resps.ScanResult;

/**
 * Reads and edits the overrides. Calls take turns, so that the {@link LossWatch} sees the states of
 * Redis in their order.
 */
final class OverridesHash {
  private static final int PAGE = 1000;
  private static final long CONFLICT = -1;
  private static final long VANISHED = -2;

  /**
   * Returns how many overrides there are after the edit, CONFLICT or VANISHED. Without a revision,
   * only an empty store is a state that the log can link to.
   */
  private static final String EDIT =
      """
      local overrides, revision, filled, changes, history = unpack(KEYS)
      local field, expected, content, new, edit, wasFilled = unpack(ARGV)
      local exists = redis.call('EXISTS', overrides) == 1
      if wasFilled == 'true' and not exists then return %s end
      if (redis.call('HGET', overrides, field) or '') ~= expected then return %s end
      local old = redis.call('GET', revision) or (exists and 'unknown' or '')
      if content == '' then redis.call('HDEL', overrides, field) else redis.call('HSET', overrides, field, content) end
      redis.call('SET', revision, new)
      local size = redis.call('HLEN', overrides)
      if size > 0 then redis.call('SET', filled, 'v1\\n' .. new) else redis.call('DEL', filled) end
      redis.call('LPUSH', changes, table.concat({'v1', old, new, field}, '\\n'))
      redis.call('LTRIM', changes, 0, %s)
      redis.call('LPUSH', history, edit)
      redis.call('LTRIM', history, 0, %s)
      return size
      """
          .formatted(VANISHED, CONFLICT, ChangeLog.LENGTH - 1, History.LENGTH - 1);

  private final UnifiedJedis redis;
  private final Keys keys;
  private final ChangeLog log;
  private final LossWatch watch;

  OverridesHash(UnifiedJedis redis, Keys keys) {
    this.redis = redis;
    this.keys = keys;
    log = new ChangeLog(redis, keys);
    watch = new LossWatch(redis, keys);
  }

  synchronized String revision() {
    return watch.check();
  }

  synchronized Collection<Wording> load() {
    watch.check();
    Map<String, Wording> byField = new HashMap<>(); // A scan may give a field twice.
    String cursor = ScanParams.SCAN_POINTER_START;
    do {
      ScanResult<Map.Entry<String, String>> page =
          redis.hscan(keys.overrides(), cursor, new ScanParams().count(PAGE));
      for (Map.Entry<String, String> each : page.getResult()) {
        decode(each.getKey(), each.getValue())
            .ifPresent(wording -> byField.put(each.getKey(), wording));
      }
      cursor = page.getCursor();
    } while (!cursor.equals(ScanParams.SCAN_POINTER_START));
    watch.check(); // A scan of a hash that is evicted meanwhile just ends.
    watch.holdOnly(byField);
    return List.copyOf(byField.values());
  }

  synchronized Optional<Collection<Wording>> changesSince(String earlier) {
    return log.between(earlier, watch.check()).map(this::read);
  }

  /** A revision is random, so that a store that is emptied or restored never repeats one. */
  synchronized boolean replace(Wording next, Map<String, String> basedOn, String author) {
    String field = field(next.locale(), next.key());
    String revision = UUID.randomUUID().toString();
    long outcome;
    do {
      String stored = redis.hget(keys.overrides(), field);
      watch.check();
      if (!Wording.decode(next.locale(), next.key(), stored).forms().equals(basedOn)) {
        return false;
      }
      List<String> written =
          List.of(
              keys.overrides(),
              keys.revision(),
              keys.filled(),
              keys.changes(),
              keys.history(field));
      List<String> arguments =
          List.of(
              field,
              requireNonNullElse(stored, ""),
              next.forms().isEmpty() ? "" : next.encode(),
              revision,
              History.encode(next, new Edit(Instant.now(), author, basedOn, next.forms())),
              Boolean.toString(watch.wasFilled()));
      outcome = (Long) redis.eval(EDIT, written, arguments);
    } while (outcome == VANISHED); // The next check tells a loss from a deletion.
    if (outcome == CONFLICT) {
      return false;
    }
    watch.noteRevision(revision, outcome > 0);
    watch.hold(field, next);
    return true;
  }

  List<Edit> history(String locale, String key) {
    return redis.lrange(keys.history(field(locale, key)), 0, History.LENGTH - 1).stream()
        .flatMap(stored -> History.decode(locale, key, stored).stream())
        .toList();
  }

  private Collection<Wording> read(Set<String> changed) {
    if (changed.isEmpty()) {
      return List.of();
    }
    String[] fields = changed.toArray(String[]::new);
    List<String> contents = redis.hmget(keys.overrides(), fields);
    watch.check(); // Or an eviction would look like deletions.
    Map<String, Wording> byField = new HashMap<>();
    for (int i = 0; i < fields.length; i++) {
      Wording none = new Wording(locale(fields[i]), key(fields[i]), Map.of());
      byField.put(fields[i], decode(fields[i], contents.get(i)).orElse(none));
    }
    byField.forEach(watch::hold);
    return List.copyOf(byField.values());
  }

  private static Optional<Wording> decode(String field, @Nullable String content) {
    return content == null
        ? Optional.empty()
        : Wording.tryDecode(locale(field), key(field), content);
  }

  private static String field(String locale, String key) {
    return locale + ":" + key;
  }

  private static String locale(String field) {
    return field.substring(0, Math.max(0, field.indexOf(':')));
  }

  private static String key(String field) {
    return field.substring(field.indexOf(':') + 1);
  }
}
