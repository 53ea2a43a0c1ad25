package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Entry;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The top two levels of the default locale, which tell a made-up locale from a namespace. */
final class OriginalKeys {
  private final Map<String, Set<String>> childrenByKey = new HashMap<>();

  void add(Entry.Group root) {
    root.children()
        .forEach(
            (key, entry) -> {
              Set<String> children = childrenByKey.computeIfAbsent(key, unused -> new HashSet<>());
              if (entry instanceof Entry.Group group) {
                children.addAll(group.children().keySet());
              }
            });
  }

  boolean isEmpty() {
    return childrenByKey.isEmpty();
  }

  /** Whether a file's top key holds what the default locale has under the same key. */
  boolean hasNamespaceLike(Node.Member top) {
    return holdsAny(top, childrenByKey.getOrDefault(top.key(), Set.of()));
  }

  /** Whether a file's top key holds what the default locale has at its top. */
  boolean isTranslatedBy(Node.Member top) {
    return holdsAny(top, childrenByKey.keySet());
  }

  private static boolean holdsAny(Node.Member top, Set<String> keys) {
    return top.value() instanceof Node.Mapping mapping
        && mapping.members().stream()
            .anyMatch(child -> keys.contains(child.name().split("\\.", 2)[0]));
  }
}
