package dev.phrasebook.internal.catalog;

import org.jspecify.annotations.Nullable;

/** What one fallback chain gives for every key. Immutable, so that it can be replaced whole. */
public final class Table {
  private final Snapshot snapshot;
  private final Chain chain;
  private final @Nullable Found[] typed;

  Table(Snapshot snapshot, Chain chain, int size) {
    this.snapshot = snapshot;
    this.chain = chain;
    typed = new Found[size];
    for (int id = 0; id < size; id++) {
      typed[id] = chain.find(id);
    }
  }

  /** The state of the catalogue that this table was made from. */
  public Snapshot snapshot() {
    return snapshot;
  }

  /** Returns the message for a key's number, or null. */
  public @Nullable Found get(int id) {
    return typed[id];
  }

  /** Returns the message for any key, or null. */
  public @Nullable Found find(String key) {
    int id = snapshot.signatures().idOf(key);
    return id >= 0 ? typed[id] : chain.findExtra(key);
  }
}
