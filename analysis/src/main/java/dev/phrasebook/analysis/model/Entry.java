package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.message.Keys;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in a locale's tree, as it was read. Untranslated values are not in the tree. */
public sealed interface Entry {
  /** Where it was written. */
  Origin origin();

  /** Returns the entry at a dotted path below this one, or null. A list's items go by index. */
  default @Nullable Entry find(String path) {
    Entry entry = this;
    for (String part : Keys.split(path)) {
      if (entry instanceof Group group) {
        entry = group.children().get(part);
      } else if (entry instanceof Sequence list
          && part.matches("\\d{1,9}")
          && Integer.parseInt(part) < list.items().size()) {
        entry = list.items().get(Integer.parseInt(part));
      } else {
        return null;
      }
    }
    return entry;
  }

  /** A scalar. */
  record Text(String value, Origin origin) implements Entry {}

  /** A plain {@code :other.key}. */
  record Reference(String target, Origin origin) implements Entry {}

  /** A list of scalars. */
  record Sequence(List<Text> items, Origin origin) implements Entry {}

  /** A mapping, in file order: a namespace, a plural or a select. Only the reader changes it. */
  record Group(Map<String, Entry> children, Origin origin) implements Entry {}
}
