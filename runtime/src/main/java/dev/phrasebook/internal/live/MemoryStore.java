package dev.phrasebook.internal.live;

import dev.phrasebook.Edit;
import dev.phrasebook.Store;
import dev.phrasebook.Wording;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A store whose content ends with the process. */
public final class MemoryStore implements Store {
  private static final int HISTORY = 20;
  private static final int CHANGES = 1000;

  private final Map<StoredKey, Wording> wordings = new HashMap<>();
  private final Map<StoredKey, List<Edit>> histories = new HashMap<>();

  /** The latest writes, by the revision that each replaced. */
  private final NavigableMap<Long, Wording> changes = new TreeMap<>();

  private long revision;

  @Override
  public boolean isInMemory() {
    return true;
  }

  @Override
  public synchronized Collection<Wording> load() {
    return List.copyOf(wordings.values());
  }

  @Override
  public synchronized Object revision() {
    return revision;
  }

  @Override
  public synchronized Optional<Collection<Wording>> changesSince(Object earlier) {
    if (!(earlier instanceof Long since) || (since != revision && !changes.containsKey(since))) {
      return Optional.empty();
    }
    Map<StoredKey, Wording> latest = new HashMap<>();
    changes.tailMap(since).values().forEach(each -> latest.put(StoredKey.of(each), each));
    return Optional.of(latest.values());
  }

  @Override
  public boolean replace(Wording wording, Map<String, String> basedOn) {
    return replace(wording, basedOn, "");
  }

  @Override
  public synchronized boolean replace(Wording wording, Map<String, String> basedOn, String author) {
    StoredKey key = StoredKey.of(wording);
    Wording present = wordings.get(key);
    if (!basedOn.equals(present == null ? Map.of() : present.forms())) {
      return false;
    }
    wordings.compute(key, (unused, old) -> wording.forms().isEmpty() ? null : wording);
    histories.merge(
        key,
        List.of(new Edit(Instant.now(), author, basedOn, wording.forms())),
        (older, newest) -> Stream.concat(newest.stream(), older.stream()).limit(HISTORY).toList());
    changes.put(revision++, wording);
    changes.remove(revision - CHANGES - 1);
    return true;
  }

  @Override
  public synchronized List<Edit> history(String locale, String key) {
    return histories.getOrDefault(new StoredKey(locale, key), List.of());
  }

  @Override
  public String toString() {
    return "the store in memory";
  }
}
