package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.message.Keys;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A value in a locale's tree, as it was read. Untranslated values are not in the tree. */
public sealed interface Entry {
  /** Where it was written. */
  Origin origin();

  /**
   * Returns the entry at a dotted path below this one, or null. A list's items go by index, and a
   * key that is both a message and a namespace gives its message.
   */
  default @Nullable Entry find(String path) {
    Entry entry = this;
    for (String part : Keys.split(path)) {
      if (entry instanceof Group group) {
        entry = group.child(part);
      } else if (entry instanceof Sequence list
          && part.matches("\\d{1,9}")
          && Integer.parseInt(part) < list.items().size()) {
        entry = list.items().get(Integer.parseInt(part));
      } else {
        return null;
      }
    }
    return entry instanceof Group group ? group.children().getOrDefault(Group.OWN, group) : entry;
  }

  /**
   * A scalar.
   *
   * @param tagged whether it has {@code !!str}, so that empty text is not taken as untranslated
   */
  record Text(String value, Origin origin, boolean tagged) implements Entry {}

  /** A plain {@code :other.key}. */
  record Reference(String target, Origin origin) implements Entry {}

  /** A list of scalars. */
  record Sequence(List<Text> items, Origin origin) implements Entry {}

  /**
   * A mapping, in file order: a namespace, a plural or a select. Only the reader changes it.
   *
   * @param flat the children that were written as dotted keys beside the mapping, not inside it
   */
  record Group(Map<String, Entry> children, Origin origin, Set<String> flat) implements Entry {
    /** The name of the child that is the text, link or list of the namespace's own key. */
    public static final String OWN = "";

    /** Makes a mapping with all its children written within it. */
    public Group(Map<String, Entry> children, Origin origin) {
      this(children, origin, new HashSet<>());
    }

    /** Returns a copy with only the children whose names pass a test. */
    public Group only(Predicate<String> names) {
      Map<String, Entry> kept = new LinkedHashMap<>(children);
      kept.keySet().removeIf(names.negate());
      return new Group(kept, origin);
    }

    /** The children that are keys of their own, and no part of this key's message. */
    public Map<String, Entry> keysBeside(@Nullable Entry message) {
      Set<String> parts = message instanceof Group group ? group.children.keySet() : Set.of();
      return only(name -> !name.equals(OWN) && !parts.contains(name)).children;
    }

    private @Nullable Entry child(String name) {
      Entry child = children.get(name);
      return child == null && children.get(OWN) instanceof Sequence list ? list.find(name) : child;
    }
  }
}
