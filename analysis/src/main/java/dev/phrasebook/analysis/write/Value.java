package dev.phrasebook.analysis.write;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.internal.message.Keys;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A YAML value to be written. */
public sealed interface Value {
  /** A scalar that is text. */
  record StringScalar(String text) implements Value {}

  /** A scalar that is written as it is: a link, a number, a boolean or {@code null}. */
  record Plain(String source) implements Value {
    public static final Plain ABSENT = new Plain("null");
  }

  /** A list. */
  record Items(List<Value> items) implements Value {}

  /** A mapping, with comments for some of its keys. */
  record Group(Map<String, Value> members, Map<String, List<String>> comments) implements Value {
    /** Makes an empty one. */
    public Group() {
      this(new LinkedHashMap<>(), new HashMap<>());
    }

    /** Returns the mapping at a dotted path, which takes the place of anything else there. */
    public Group group(String path) {
      Group group = this;
      for (String name : Keys.split(path)) {
        group =
            (Group)
                group.members.compute(
                    name, (unused, old) -> old instanceof Group ? old : new Group());
      }
      return group;
    }

    /**
     * Adds a message with its comments. Its key may also be a namespace, before or afterwards: the
     * keys below it are then written flat, beside it.
     */
    public void putMessage(String key, Value message, List<String> comments) {
      Group holder = group(key);
      holder.members.put(Entry.Group.OWN, message);
      holder.comments.put(Entry.Group.OWN, comments);
    }

    /** Returns this mapping as it is written, with flat keys beside each message that has any. */
    Group flattened() {
      Group flat = new Group();
      members.forEach(
          (name, member) -> flat.addFlat(name, member, comments.getOrDefault(name, List.of())));
      return flat;
    }

    private void addFlat(String name, Value member, List<String> above) {
      if (member instanceof Group holder && holder.members.containsKey(Entry.Group.OWN)) {
        holder.members.forEach(
            (child, value) ->
                addFlat(
                    Keys.join(name, child),
                    value,
                    holder.comments.getOrDefault(child, child.isEmpty() ? above : List.of())));
      } else {
        members.put(name, member);
        comments.put(name, above);
      }
    }

    /** Sets the value at a dotted path. */
    public void put(String path, Value value) {
      group(Keys.parent(path)).members.put(Keys.last(path), value);
    }

    /** Adds a value at a dotted path, and keeps the other keys that are already there. */
    public void merge(String path, Value value) {
      boolean needsMerging =
          path.isEmpty()
              || path.contains(".")
              || members.containsKey(path)
              || (value instanceof Group group
                  && (group.members.isEmpty() || group.members.containsKey(Entry.Group.OWN)));
      if (needsMerging) {
        leaves(value).forEach((below, leaf) -> putBeside(Keys.join(path, below), leaf));
      } else {
        members.put(path, value);
      }
    }

    /** Sets a leaf, and keeps a text above it or the keys below it. */
    public void putBeside(String path, Value leaf) {
      String[] parts = Keys.normalize(path).split("\\.", 2);
      Value old = members.get(parts[0]);
      if (parts.length == 1 && !(old instanceof Group)) {
        members.put(parts[0], leaf);
      } else if (parts.length == 2 || !leaf.equals(Plain.ABSENT)) {
        Group holder = old instanceof Group group ? group : new Group();
        if (old != null && !(old instanceof Group) && !old.equals(Plain.ABSENT)) {
          holder.members.put(Entry.Group.OWN, old);
        }
        members.put(parts[0], holder);
        holder.putBeside(parts.length == 2 ? parts[1] : Entry.Group.OWN, leaf);
      }
    }
  }

  /** Returns the scalars and lists within a value, by their dotted paths. */
  static Map<String, Value> leaves(Value value) {
    if (!(value instanceof Group group)) {
      return Map.of("", value);
    }
    Map<String, Value> leaves = new LinkedHashMap<>();
    group
        .members()
        .forEach(
            (name, member) ->
                leaves(member).forEach((path, leaf) -> leaves.put(Keys.join(name, path), leaf)));
    return leaves;
  }
}
