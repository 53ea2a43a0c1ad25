package dev.phrasebook.redis;

import static java.util.Objects.requireNonNullElse;
import static java.util.function.Predicate.not;

import dev.phrasebook.Edit;
import dev.phrasebook.Wording;
import java.time.Instant;
import java.util.ArrayList;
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
  private static final long OVERTAKEN = -2;

  /**
   * Returns how many overrides there are after the edit and its entry in the log, or CONFLICT, or
   * OVERTAKEN if Redis is no longer in the state that was checked. Without a revision, only an
   * empty store is a state that the log can link to.
   */
  private static final String EDIT =
      """
      local overrides, revision, filled, changes, history = unpack(KEYS)
      local field, expected, content, new, edit, checked, checkedSize = unpack(ARGV)
      local old, oldSize = redis.call('GET', revision) or '', redis.call('HLEN', overrides)
      if old ~= checked or oldSize < tonumber(checkedSize) then return {%s} end
      if (redis.call('HGET', overrides, field) or '') ~= expected then return {%s} end
      if old == '' and oldSize > 0 then old = 'unknown' end
      if content == '' then redis.call('HDEL', overrides, field) else redis.call('HSET', overrides, field, content) end
      redis.call('SET', revision, new)
      local size = redis.call('HLEN', overrides)
      if size > 0 then redis.call('SET', filled, 'v1\\n' .. new) else redis.call('DEL', filled) end
      local entry = table.concat({'v1', old, new, field}, '\\n')
      redis.call('LPUSH', changes, entry)
      redis.call('LTRIM', changes, 0, %s)
      redis.call('LPUSH', history, edit)
      redis.call('LTRIM', history, 0, %s)
      return {size, entry}
      """
          .formatted(OVERTAKEN, CONFLICT, ChangeLog.LENGTH - 1, HistoryFormat.LENGTH - 1);

  private final UnifiedJedis redis;
  private final RedisKeys keys;
  private final ChangeLog log;
  private final Copy copy;
  private final LossWatch watch;

  /** The revision up to which the copy has every edit. */
  private String copied = "";

  OverridesHash(UnifiedJedis redis, RedisKeys keys) {
    this.redis = redis;
    this.keys = keys;
    log = new ChangeLog(redis, keys);
    copy = new Copy(redis, keys, log);
    watch = new LossWatch(redis, keys, log, copy);
  }

  synchronized String revision() {
    return watch.check().revision();
  }

  synchronized Collection<Wording> load() {
    String before = revision();
    int losses = watch.losses();
    Instant start = Instant.now();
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
    List<String> missing = copy.fields().stream().filter(not(byField::containsKey)).toList();
    String after = revision(); // A scan of a hash that is evicted meanwhile just ends.
    if (!missing.isEmpty()) {
      // Only a log without a gap shows that no writer has deleted them.
      log.between(copied, after)
          .ifPresent(
              edited ->
                  watch.checkMissing(missing.stream().filter(not(edited::contains)).toList()));
    }
    if (watch.losses() != losses) {
      return load(); // The scan saw Redis before it was mended.
    }
    copy.holdDeleted(missing, start);
    copy.hold(byField, start);
    copied = before;
    return List.copyOf(byField.values());
  }

  synchronized Optional<Collection<Wording>> changesSince(String earlier) {
    String present = revision();
    Optional<Collection<Wording>> changes = log.between(earlier, present).map(this::read);
    if (changes.isPresent() && earlier.equals(copied)) {
      copied = present;
    }
    return changes;
  }

  /** A revision is random, so that a store that is emptied or restored never repeats one. */
  synchronized boolean replace(Wording next, Map<String, String> basedOn, String author) {
    String field = field(next.locale(), next.key());
    String revision = UUID.randomUUID().toString();
    List<?> reply;
    do {
      String stored = redis.hget(keys.overrides(), field);
      LossWatch.State checked = watch.check();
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
              HistoryFormat.encode(next, new Edit(Instant.now(), author, basedOn, next.forms())),
              checked.revision(),
              Long.toString(checked.size()));
      reply = (List<?>) redis.eval(EDIT, written, arguments);
    } while (reply.get(0).equals(OVERTAKEN)); // The next check tells a loss from another edit.
    if (reply.get(0).equals(CONFLICT)) {
      return false;
    }
    watch.noteEdit(new LossWatch.State(revision, (Long) reply.get(0), (String) reply.get(1)));
    copy.hold(Map.of(field, next), Instant.now());
    return true;
  }

  List<Edit> history(String locale, String key) {
    return redis.lrange(keys.history(field(locale, key)), 0, HistoryFormat.LENGTH - 1).stream()
        .flatMap(stored -> HistoryFormat.decode(locale, key, stored).stream())
        .toList();
  }

  private Collection<Wording> read(Set<String> changed) {
    if (changed.isEmpty()) {
      return List.of();
    }
    String[] fields = changed.toArray(String[]::new);
    Instant start = Instant.now();
    int losses = watch.losses();
    List<String> contents = redis.hmget(keys.overrides(), fields);
    Map<String, Wording> byField = new HashMap<>();
    List<String> damaged = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      Optional<Wording> wording = decode(fields[i], contents.get(i));
      if (wording.isEmpty() && contents.get(i) != null) {
        damaged.add(fields[i]);
      }
      Wording none = new Wording(locale(fields[i]), key(fields[i]), Map.of());
      byField.put(fields[i], wording.orElse(none));
    }
    watch.checkMissing(damaged); // Or an eviction or a damaged text would look like a deletion.
    if (watch.losses() != losses) {
      return read(changed);
    }
    copy.hold(byField, start);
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
