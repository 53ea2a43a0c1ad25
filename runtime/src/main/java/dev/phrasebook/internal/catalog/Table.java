package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.message.CountedForm;
import dev.phrasebook.internal.message.Signature;
import java.util.Collections;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What one fallback chain gives for every key. An answer is worked out on first use and never
 * changes, so a table can be replaced whole.
 */
public final class Table {
  private final Snapshot snapshot;
  private final Chain chain;

  /** Threads may race to fill in equal answers, which is harmless: they are immutable. */
  private final @Nullable ResolvedMessage[] typed;

  private volatile @Nullable NavigableSet<String> keys;

  Table(Snapshot snapshot, Chain chain, int size) {
    this.snapshot = snapshot;
    this.chain = chain;
    typed = new ResolvedMessage[size];
  }

  /** The state of the catalogue that this table was made from. */
  public Snapshot snapshot() {
    return snapshot;
  }

  /** Returns the message for a key's number, or null. */
  public @Nullable ResolvedMessage get(int id) {
    ResolvedMessage found = typed[id];
    if (found == null) {
      found = chain.find(id);
      typed[id] = found;
    }
    return found;
  }

  /** Returns the message for any key, or null. */
  public @Nullable ResolvedMessage find(String key) {
    int id = snapshot.signatures().idOf(key);
    return id >= 0 ? get(id) : chain.findExtra(key);
  }

  @Nullable ResolvedMessage findForms(String namespace) {
    return chain.findForms(namespace, 0);
  }

  /** How many locales come before the one that had this message. */
  public int distanceTo(ResolvedMessage found) {
    return chain.positionOf(found.origin());
  }

  /** The keys that have a message, below a namespace or the root. */
  public SortedSet<String> keysUnder(String namespace) {
    NavigableSet<String> all = keys;
    if (all == null) {
      all = new TreeSet<>(chain.extraKeys());
      for (Signature signature : snapshot.signatures().all()) {
        all.add(signature.key());
      }
      all.removeIf(key -> CountedForm.isStoredName(key) || find(key) == null);
      keys = all;
    }
    // The slash sorts just after the dot.
    return Collections.unmodifiableSortedSet(
        namespace.isEmpty() ? all : all.subSet(namespace + ".", namespace + "/"));
  }
}
