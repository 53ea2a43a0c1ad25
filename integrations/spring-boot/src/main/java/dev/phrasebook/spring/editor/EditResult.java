package dev.phrasebook.spring.editor;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What became of the last edit.
 *
 * @param key its key, or empty if there was none
 * @param typed what the person wrote, if it was not stored
 * @param base what their next try is based on; null for what is stored now, which they are shown
 * @param faults why it was not stored
 */
record EditResult(
    String key, Map<String, String> typed, @Nullable String base, List<String> faults) {
  static EditResult saved(String key) {
    return new EditResult(key, Map.of(), null, List.of());
  }

  boolean isConflict() {
    return base == null && !faults.isEmpty();
  }
}
