package dev.phrasebook.redis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import redis.clients.jedis.UnifiedJedis;

/**
 * Reads the list of the latest edits, newest first. Each entry links the revision before an edit to
 * the one after it, so a writer that keeps no log, trimming and eviction all show as a gap.
 */
final class ChangeLog {
  static final int LENGTH = 1000;

  private final UnifiedJedis redis;
  private final RedisKeys keys;

  ChangeLog(UnifiedJedis redis, RedisKeys keys) {
    this.redis = redis;
    this.keys = keys;
  }

  boolean isFull() {
    return !redis.lrange(keys.changes(), LENGTH - 1L, LENGTH - 1L).isEmpty();
  }

  boolean contains(String entry) {
    return redis.lrange(keys.changes(), 0, LENGTH - 1L).contains(entry);
  }

  /** Returns the fields that were edited between two revisions, unless the log has a gap there. */
  Optional<Set<String>> between(String earlier, String present) {
    if (earlier.equals(present)) {
      return Optional.of(Set.of());
    }
    // Each try starts at the head, because new edits move the entries along.
    for (int count = 8; ; count *= 4) {
      List<String> entries = redis.lrange(keys.changes(), 0, count - 1L);
      Set<String> fields = new LinkedHashSet<>();
      String wanted = present;
      for (String entry : entries) {
        String[] lines = entry.split("\n", 4);
        if (lines.length == 4 && lines[0].equals("v1") && lines[2].equals(wanted)) {
          fields.add(lines[3]);
          wanted = lines[1];
          if (wanted.equals(earlier)) {
            return Optional.of(fields);
          }
        } else if (!fields.isEmpty()) {
          return Optional.empty();
        }
      }
      if (entries.size() < count) {
        return Optional.empty();
      }
    }
  }
}
