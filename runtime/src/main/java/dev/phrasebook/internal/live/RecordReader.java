package dev.phrasebook.internal.live;

import static java.util.stream.Collectors.toMap;

import dev.phrasebook.RecordStore;
import dev.phrasebook.internal.log.Log;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads records' content, and bridges the times at which its store fails. Callers then get what was
 * read last, and a thread in the background finds out when the store is back.
 */
public final class RecordReader {
  private static final long REMEMBERED_CHARACTERS = 4_000_000;
  private static final long PROBE_PAUSE_MILLIS = 250;

  /**
   * How long the background alone probes. After that one caller tries, since some stores answer
   * only on a request's thread, and since nothing should keep probing a store that nobody uses.
   */
  private static final long PROBING_NANOS = TimeUnit.SECONDS.toNanos(30);

  /** Not the fields of the failed read, which may themselves be why it failed. */
  private static final List<RecordStore.Field> PROBE =
      List.of(new RecordStore.Field("phrasebook", "0", "probe"));

  private final RecordStore store;

  /** The latest reads, oldest first. They are served only in place of a failure. */
  private final Map<RecordStore.Field, Map<String, String>> lastGood = new LinkedHashMap<>();

  private long characters;
  private boolean failing;
  private boolean probing;
  private long callersWaitUntil;

  /** Makes a reader, which remembers nothing yet. */
  public RecordReader(RecordStore store) {
    this.store = store;
  }

  /** Returns the texts of fields by locale, and never throws for a store that fails. */
  public Map<RecordStore.Field, Map<String, String>> read(List<RecordStore.Field> fields) {
    if (!fields.isEmpty() && mayAsk()) {
      try {
        Map<RecordStore.Field, Map<String, String>> texts = store.read(fields);
        remember(fields, texts);
        return texts;
      } catch (Exception e) { // Other JVM languages throw checked exceptions undeclared.
        noteFailure(e);
      }
    }
    return remembered(fields);
  }

  private synchronized boolean mayAsk() {
    if (callersWait()) {
      return false;
    }
    callersWaitUntil = System.nanoTime() + PROBING_NANOS;
    return true;
  }

  private synchronized boolean callersWait() {
    return failing && System.nanoTime() - callersWaitUntil < 0;
  }

  private synchronized void noteFailure(Exception e) {
    if (!failing) {
      Log.warning("Records cannot be read from " + store + ", so the last good texts stay: " + e);
    }
    failing = true;
    callersWaitUntil = System.nanoTime() + PROBING_NANOS;
    if (!probing) {
      Thread thread = new Thread(this::probe, "phrasebook-records");
      thread.setDaemon(true);
      thread.start();
      probing = true;
    }
  }

  private void probe() {
    while (keepsProbing()) {
      try {
        Thread.sleep(PROBE_PAUSE_MILLIS);
        store.read(PROBE);
        remember(List.of(), Map.of());
      } catch (Throwable stillFailing) {
        // The failure that started this is in the log.
      }
    }
  }

  private synchronized boolean keepsProbing() {
    probing = callersWait();
    return probing;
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
