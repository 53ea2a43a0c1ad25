package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import java.util.HashMap;
import java.util.Map;

/**
 * Interns the default locale's dotted keys, so that each translation need not build, hash and store
 * its own copies.
 */
final class KeyStrings {
  private final Map<String, Map<String, String>> byParent = new HashMap<>();

  /** Links are left out, since a few lines of them can stand for very many keys. */
  KeyStrings(Map<String, Definition> original) {
    original.forEach(
        (key, definition) -> {
          if (!(definition.message() instanceof Link)) {
            add(key);
          }
        });
  }

  private void add(String key) {
    String parent = Keys.parent(key);
    if (!parent.isEmpty() && !byParent.containsKey(parent)) {
      add(parent);
    }
    byParent.computeIfAbsent(parent, unused -> new HashMap<>()).put(Keys.last(key), key);
  }

  /** Returns the same text as {@link Keys#join}, interned if the default locale has the key. */
  String join(String parent, String name) {
    String known = byParent.getOrDefault(parent, Map.of()).get(name);
    return known != null ? known : Keys.join(parent, name);
  }
}
