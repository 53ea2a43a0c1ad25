package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.LocaleTrees;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The address of a text, a link or a list, whether or not it makes a sound message. */
public record LeafKey(Tag locale, String key) {
  /** Returns all that the files say. A link is a plain value: a colon and its target. */
  public static Map<LeafKey, Value> all(LocaleTrees trees) {
    return of(trees, locale -> true);
  }

  /** Returns all that the files say in some locales. */
  static Map<LeafKey, Value> of(LocaleTrees trees, Predicate<Tag> locales) {
    Map<LeafKey, Value> leaves = new LinkedHashMap<>();
    for (Map.Entry<Tag, Entry.Group> root : trees.roots().entrySet()) {
      if (locales.test(root.getKey())) {
        collect(root.getKey(), "", root.getValue(), leaves);
      }
    }
    return leaves;
  }

  /** Returns the key that a leaf's value links to, or null. */
  static @Nullable String target(Value value) {
    return value instanceof Value.Plain plain && plain.source().startsWith(":")
        ? plain.source().substring(1)
        : null;
  }

  /** Whether a key is a namespace, or lies below it. */
  public static boolean isWithin(String key, String namespace) {
    return key.startsWith(namespace)
        && (key.length() == namespace.length() || key.charAt(namespace.length()) == '.');
  }

  private static void collect(Tag locale, String key, Entry entry, Map<LeafKey, Value> leaves) {
    LeafKey at = new LeafKey(locale, key);
    if (entry instanceof Entry.Group group) {
      group
          .children()
          .forEach((name, child) -> collect(locale, Keys.join(key, name), child, leaves));
    } else if (entry instanceof Entry.Sequence list) {
      leaves.put(at, new Value.Items(list.items().stream().map(Scalars::of).toList()));
    } else if (entry instanceof Entry.Reference link) {
      leaves.put(at, new Value.Plain(":" + link.target()));
    } else {
      leaves.put(at, Scalars.of((Entry.Text) entry));
    }
  }

  @Override
  public String toString() {
    return locale + "." + key;
  }
}
