package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.Map;

/** Deep-merges trees. Where two entries cannot both stay, the later one wins. */
final class Merger {
  /** Hears of an entry that another replaces. */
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
    if (earlier instanceof Entry.Group first && later instanceof Entry.Group second) {
      merge(first, Keys.join(parentKey, name), second, conflicts);
      Origin documented =
          second.origin().comments().isEmpty() || !first.origin().comments().isEmpty()
              ? first.origin()
              : second.origin();
      parent.children().put(name, new Entry.Group(first.children(), documented));
    } else if (earlier != null) {
      conflicts.replaced(Keys.join(parentKey, name), earlier, later);
    }
  }
}
