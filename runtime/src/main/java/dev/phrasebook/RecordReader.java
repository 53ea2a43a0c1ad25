package dev.phrasebook;

import static java.util.stream.Collectors.toMap;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads records' content, and bridges the times at which its store fails. */
final class RecordReader {
  private static final long REMEMBERED_CHARACTERS = 4_000_000;
  private static final long PAUSE_NANOS = 1_000_000_000;

  private final RecordStore store;

  /** The latest reads, oldest first. They are served only in place of a failure. */
  private final Map<RecordStore.Field, Map<String, String>> lastGood = new LinkedHashMap<>();

  private long characters;
  private boolean failing;
  private boolean probing;
  private long failedAt;

  RecordReader(RecordStore store) {
    this.store = store;
  }

  Map<RecordStore.Field, Map<String, String>> read(List<RecordStore.Field> fields) {
    if (!fields.isEmpty() && mayAsk()) {
      try {
        Map<RecordStore.Field, Map<String, String>> texts = store.read(fields);
        remember(fields, texts);
        return texts;
      } catch (RuntimeException e) {
        noteFailure(e);
      }
    }
    return remembered(fields);
  }

  /** A failing store is asked by one caller at a time, so that the others do not wait for it. */
  private synchronized boolean mayAsk() {
    if (failing && (probing || System.nanoTime() - failedAt < PAUSE_NANOS)) {
      return false;
    }
    probing = failing;
    return true;
  }

  private synchronized void noteFailure(RuntimeException e) {
    if (!failing) {
      Log.warning("Records cannot be read from " + store + ", so the last good texts stay: " + e);
    }
    failing = true;
    probing = false;
    failedAt = System.nanoTime();
  }

  private synchronized void remember(
      List<RecordStore.Field> fields, Map<RecordStore.Field, Map<String, String>> texts) {
    failing = false;
    for (RecordStore.Field field : fields) {
      Map<String, String> present = texts.get(field);
      characters += weight(present) - weight(lastGood.remove(field));
      if (present != null) {
        lastGood.put(field, present);
      }
    }
    for (Iterator<Map<String, String>> oldest = lastGood.values().iterator();
        characters > REMEMBERED_CHARACTERS;
        oldest.remove()) {
      characters -= weight(oldest.next());
    }
  }

  private synchronized Map<RecordStore.Field, Map<String, String>> remembered(
      List<RecordStore.Field> fields) {
    return fields.stream()
        .filter(lastGood::containsKey)
        .collect(toMap(field -> field, lastGood::get));
  }

  /** Each text counts for a hundred characters more, which is about what its objects take. */
  private static long weight(@Nullable Map<String, String> texts) {
    return texts == null
        ? 0
        : 100 + texts.values().stream().mapToLong(text -> 100L + text.length()).sum();
  }
}
