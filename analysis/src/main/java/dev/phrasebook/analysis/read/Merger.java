package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.LinkedHashMap;
import java.util.Map;

/** Deep-merges trees. Where two entries cannot both stay, the later one wins. */
final class Merger {
  /** Is called when one entry replaces another. */
  interface Conflicts {
    void replaced(String key, Entry earlier, Entry later);
  }

  private Merger() {}

  static void merge(
      Map<Tag, Entry.Group> roots, Tag locale, Entry.Group later, Conflicts conflicts) {
    Entry.Group earlier = roots.putIfAbsent(locale, later);
    if (earlier != null) {
      merge(earlier, "", later, conflicts);
    }
  }

  private static void merge(
      Entry.Group earlier, String key, Entry.Group later, Conflicts conflicts) {
    later.children().forEach((name, entry) -> put(earlier, key, name, entry, conflicts));
  }

  static void put(
      Entry.Group parent, String parentKey, String name, Entry later, Conflicts conflicts) {
    Entry earlier = parent.children().put(name, later);
    if (earlier == null) {
      return;
    }
    String key = Keys.join(parentKey, name);
    if (standTogether(earlier, later)) {
      parent.children().put(name, joined(asGroup(earlier), key, asGroup(later), conflicts));
    } else {
      conflicts.replaced(key, earlier, later);
    }
  }

  /**
   * Mappings merge. Flat keys in one file make a key both a message and a namespace. Other files
   * can add to it.
   */
  private static boolean standTogether(Entry earlier, Entry later) {
    if (earlier instanceof Entry.Group && later instanceof Entry.Group) {
      return true;
    }
    return (earlier instanceof Entry.Group ? earlier : later) instanceof Entry.Group namespace
        && (namespace.children().containsKey(Entry.Group.OWN)
            || (isFlat(namespace) && shareFile(earlier, later)));
  }

  private static Entry.Group asGroup(Entry entry) {
    if (entry instanceof Entry.Group group) {
      return group;
    }
    // The comments above a message do not apply to the keys beside it.
    int key = entry.origin().key();
    return new Entry.Group(
        new LinkedHashMap<>(Map.of(Entry.Group.OWN, entry)),
        new Origin(entry.origin().source(), key, key, key, key));
  }

  private static Entry.Group joined(
      Entry.Group first, String key, Entry.Group second, Conflicts conflicts) {
    if (shareFile(first, second)) {
      first.flat().addAll(second.flat());
    } else if (isFlat(first)) {
      first.flat().clear();
    }
    merge(first, key, second, conflicts);
    Origin documented =
        second.origin().comments().isEmpty() || !first.origin().comments().isEmpty()
            ? first.origin()
            : second.origin();
    return new Entry.Group(first.children(), documented, first.flat());
  }

  private static boolean isFlat(Entry.Group group) {
    return group.flat().containsAll(group.children().keySet());
  }

  private static boolean shareFile(Entry one, Entry other) {
    return one.origin().source().path().equals(other.origin().source().path());
  }
}
