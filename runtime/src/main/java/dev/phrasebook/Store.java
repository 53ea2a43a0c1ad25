package dev.phrasebook;

import dev.phrasebook.internal.live.MemoryStore;
import java.util.List;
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

  /**
   * Like {@link #replace(Wording, Map)}, and adds the edit to the key's history in the same step. A
   * store that keeps this default has no history.
   *
   * @param author who makes the edit, in at most 200 characters; empty if that is not known
   */
  default boolean replace(Wording wording, Map<String, String> basedOn, String author) {
    return replace(wording, basedOn);
  }

  /**
   * Returns the latest edits of a key, newest first. The stores of this project keep 20.
   *
   * @param locale as {@link Wording#locale} spells it
   * @throws StoreException if the store fails
   */
  default List<Edit> history(String locale, String key) {
    return List.of();
  }

  /**
   * Whether the content is known to end with the process, which the editor then tells its users. It
   * is asked for each page, so it must not wait for a server.
   */
  default boolean isInMemory() {
    return false;
  }
}
