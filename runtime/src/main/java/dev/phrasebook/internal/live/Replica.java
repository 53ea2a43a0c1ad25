package dev.phrasebook.internal.live;

import dev.phrasebook.Wording;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * This instance's copy of one backend. Its own writes stand in front of what was read, until a read
 * that began after them has ended. So a slow read never undoes an edit, and an edit that was rolled
 * back does not stay.
 */
final class Replica {
  private final Map<StoredKey, Wording> read = new HashMap<>();
  private final Map<StoredKey, Wording> writtenBeforeRead = new HashMap<>();
  private final Map<StoredKey, Wording> writtenSinceRead = new HashMap<>();
  private Set<StoredKey> changed = new HashSet<>();

  synchronized @Nullable Wording get(StoredKey key) {
    return unlessDeleted(
        writtenSinceRead.getOrDefault(key, writtenBeforeRead.getOrDefault(key, read.get(key))));
  }

  synchronized Set<StoredKey> keys() {
    Set<StoredKey> keys = new HashSet<>(read.keySet());
    keys.addAll(writtenBeforeRead.keySet());
    keys.addAll(writtenSinceRead.keySet());
    return keys;
  }

  synchronized List<Wording> all() {
    return keys().stream().map(this::get).filter(Objects::nonNull).toList();
  }

  /** Returns the keys that may have changed since the last call. */
  synchronized Set<StoredKey> takeChanged() {
    Set<StoredKey> taken = changed;
    changed = new HashSet<>();
    return taken;
  }

  synchronized void noteWritten(Wording wording) {
    writtenSinceRead.put(StoredKey.of(wording), wording);
    changed.add(StoredKey.of(wording));
  }

  /** Starts a read, and returns whether there are writes that no read has shown yet. */
  synchronized boolean beginRead() {
    writtenBeforeRead.putAll(writtenSinceRead);
    writtenSinceRead.clear();
    return !writtenBeforeRead.values().stream().allMatch(this::isRead);
  }

  /** Ends a read that gave the backend's whole content. */
  synchronized void endFullRead(Collection<Wording> content) {
    Map<StoredKey, Wording> next = new HashMap<>();
    read.keySet().forEach(key -> next.put(key, new Wording(key.locale(), key.key(), Map.of())));
    content.forEach(wording -> next.put(StoredKey.of(wording), wording));
    endRead(next.values());
  }

  /** Ends a read that gave changes, in which a wording without forms is a deletion. */
  synchronized void endRead(Collection<Wording> changes) {
    for (Wording wording : changes) {
      if (!isRead(wording)) {
        read.compute(StoredKey.of(wording), (key, old) -> unlessDeleted(wording));
        changed.add(StoredKey.of(wording));
      }
    }
    writtenBeforeRead.values().removeIf(this::isRead);
    changed.addAll(writtenBeforeRead.keySet());
    writtenBeforeRead.clear();
  }

  private boolean isRead(Wording wording) {
    return Objects.equals(read.get(StoredKey.of(wording)), unlessDeleted(wording));
  }

  private static @Nullable Wording unlessDeleted(@Nullable Wording wording) {
    return wording == null || wording.forms().isEmpty() ? null : wording;
  }
}
