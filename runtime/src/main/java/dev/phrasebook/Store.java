package dev.phrasebook;

import java.util.Map;

/** A backend that takes edits. They go through {@link Overrides}, which checks them first. */
public interface Store extends Backend {
  /** Returns a store whose content ends with the process. */
  static Store inMemory() {
    return new MemoryStore();
  }

  /**
   * Atomically stores a wording, or deletes its key if it has no forms.
   *
   * @param basedOn the forms that must be stored now; none if the key must be absent
   * @return false, with nothing changed, if other forms are stored
   * @throws StoreException if the store fails
   */
  boolean replace(Wording wording, Map<String, String> basedOn);
}
