package dev.phrasebook.redis;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Edit;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import redis.clients.jedis.UnifiedJedis;

/**
 * The overrides and deletions that this instance has read or written, by field. It tells which of
 * them Redis has lost, and writes those back. Not safe for several threads.
 */
final class Copy {
  private static final int PAGE = 500;

  /** How far the clock of another instance may be behind. */
  private static final Duration SKEW = Duration.ofMinutes(1);

  private static final Pattern LATER_FORMAT = Pattern.compile("v(?!1\\b)\\d+\\b");

  private static final String COMPARE =
      """
      local differences = {}
      for i = 2, #KEYS do
        local field, held = unpack(ARGV, 2 * i - 3, 2 * i - 2)
        local stored = redis.call('HGET', KEYS[1], field) or ''
        if stored ~= held then
          table.insert(differences, {field, stored, unpack(redis.call('LRANGE', KEYS[i], 0, %s))})
        end
      end
      return differences
      """
          .formatted(HistoryFormat.LENGTH - 1);

  private static final String RESTORE =
      """
      for i = 2, #KEYS do
        local field, expected, content, edit = unpack(ARGV, 4 * i - 7, 4 * i - 4)
        if (redis.call('HGET', KEYS[1], field) or '') == expected then
          if content == '' then redis.call('HDEL', KEYS[1], field) else redis.call('HSET', KEYS[1], field, content) end
          redis.call('LPUSH', KEYS[i], edit)
          redis.call('LTRIM', KEYS[i], 0, %s)
        end
      end
      """
          .formatted(HistoryFormat.LENGTH - 1);

  private record Held(Wording wording, Instant since) {
    String content() {
      return wording.forms().isEmpty() ? "" : wording.encode();
    }
  }

  /**
   * A field in which Redis differs from the copy.
   *
   * @param stored empty if Redis has nothing
   * @param history newest first
   */
  private record Difference(String field, Held held, String stored, List<Edit> history) {
    /** Whether nothing is lost. A text that was put in by hand may just be spelled otherwise. */
    boolean isExplained(Duration skew) {
      Map<String, String> forms = storedForms();
      return LATER_FORMAT.matcher(stored).lookingAt()
          || (!forms.isEmpty() && forms.equals(held.wording().forms()))
          || (wasReplaced(skew) && history.get(0).after().equals(forms));
    }

    /** Whether an edit replaced what is held, or so many followed that this one has dropped out. */
    private boolean wasReplaced(Duration skew) {
      if (history.size() == HistoryFormat.LENGTH
          && history.get(HistoryFormat.LENGTH - 1).time().isAfter(held.since())) {
        return true;
      }
      Map<String, String> forms = held.wording().forms();
      // A key's only edit cannot have followed its deletion, whatever the clocks say.
      Instant earliest =
          forms.isEmpty() && history.size() == 1 ? held.since() : held.since().minus(skew);
      return history.stream()
          .anyMatch(edit -> edit.time().isAfter(earliest) && edit.before().equals(forms));
    }

    /** Whether what Redis has was written after the loss, with an entry in the history or not. */
    boolean isNewer() {
      if (history.isEmpty()) {
        return false;
      }
      Edit last = history.get(0);
      return last.after().equals(storedForms())
          ? last.time().isAfter(held.since())
          : !storedForms().isEmpty();
    }

    Map<String, String> storedForms() {
      return stored.isEmpty()
          ? Map.of()
          : Wording.tryDecode(held.wording().locale(), held.wording().key(), stored)
              .map(Wording::forms)
              .orElse(Map.of());
    }
  }

  private final UnifiedJedis redis;
  private final RedisKeys keys;
  private final ChangeLog log;
  private final Map<String, Held> held = new HashMap<>();

  Copy(UnifiedJedis redis, RedisKeys keys, ChangeLog log) {
    this.redis = redis;
    this.keys = keys;
    this.log = log;
  }

  Set<String> fields() {
    return held.keySet();
  }

  /** Takes what Redis had at a moment, in which a wording without forms is a deletion. */
  void hold(Map<String, Wording> byField, Instant since) {
    byField.forEach((field, wording) -> held.put(field, new Held(wording, since)));
  }

  /** Notes that Redis no longer had these fields at a moment. */
  void holdDeleted(Collection<String> fields, Instant since) {
    for (String field : fields) {
      held.computeIfPresent(
          field,
          (unused, old) ->
              new Held(new Wording(old.wording().locale(), old.wording().key(), Map.of()), since));
    }
  }

  void forget(Collection<String> fields) {
    fields.forEach(held::remove);
  }

  /** Returns the fields in which Redis differs from the copy, though no edit changed them. */
  List<String> lostOf(Collection<String> fields) {
    // Only a full log can have dropped edits that were made just after the copy.
    Duration skew = log.isFull() ? SKEW : Duration.ZERO;
    List<String> lost = new ArrayList<>();
    compare(
        fields,
        page ->
            page.stream()
                .filter(each -> !each.isExplained(skew))
                .map(Difference::field)
                .forEach(lost::add));
    return lost;
  }

  /** Writes fields back. What has been written since the loss stays, and leaves the copy. */
  void restore(Collection<String> fields) {
    List<String> newer = new ArrayList<>();
    compare(
        fields,
        page -> {
          page.stream().filter(Difference::isNewer).map(Difference::field).forEach(newer::add);
          write(page.stream().filter(each -> !each.isNewer()).toList());
        });
    forget(newer);
    // A server that is still short of memory may have evicted the hash again halfway.
    if (!lostOf(fields()).isEmpty()) {
      throw new StoreException(
          "Redis (" + keys.name() + ") has lost the restored overrides again. Give it more memory.",
          null);
    }
  }

  /** The history gets the time of the copy, so that of several instances the latest copy wins. */
  private void write(List<Difference> page) {
    List<String> written = new ArrayList<>(List.of(keys.overrides()));
    List<String> arguments = new ArrayList<>();
    for (Difference each : page) {
      Wording wording = each.held().wording();
      Edit edit = new Edit(each.held().since(), "", each.storedForms(), wording.forms());
      written.add(keys.history(each.field()));
      arguments.addAll(
          List.of(
              each.field(),
              each.stored(),
              each.held().content(),
              HistoryFormat.encode(wording, edit)));
    }
    redis.eval(RESTORE, written, arguments);
  }

  private void compare(Collection<String> fields, Consumer<List<Difference>> eachPage) {
    List<String> all = List.copyOf(fields);
    for (int start = 0; start < all.size(); start += PAGE) {
      eachPage.accept(differences(all.subList(start, Math.min(all.size(), start + PAGE))));
    }
  }

  /** Each text is read with its history in one step, or an edit between them would be a loss. */
  private List<Difference> differences(List<String> fields) {
    List<String> read = new ArrayList<>(List.of(keys.overrides()));
    fields.forEach(field -> read.add(keys.history(field)));
    List<String> arguments = new ArrayList<>();
    fields.forEach(field -> arguments.addAll(List.of(field, held(field).content())));
    return ((List<?>) redis.eval(COMPARE, read, arguments))
        .stream().map(reply -> difference((List<?>) reply)).toList();
  }

  private Difference difference(List<?> reply) {
    String field = (String) reply.get(0);
    Wording wording = held(field).wording();
    List<Edit> history =
        reply.stream()
            .skip(2)
            .flatMap(
                entry ->
                    HistoryFormat.decode(wording.locale(), wording.key(), (String) entry).stream())
            .toList();
    return new Difference(field, held(field), (String) reply.get(1), history);
  }

  private Held held(String field) {
    return requireNonNull(held.get(field));
  }
}
