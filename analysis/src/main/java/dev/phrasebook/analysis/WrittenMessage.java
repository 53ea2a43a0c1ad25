package dev.phrasebook.analysis;

import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a locale's files have for a key. The checks drop a plural, a select or a list for one fault,
 * but its other texts are still somebody's work.
 *
 * @param message the translation, or the forms of a broken one; null for none or a broken text
 * @param strays the forms of a broken one that no message for this key can hold
 */
public record WrittenMessage(@Nullable Message message, List<String> strays) {
  static WrittenMessage of(Analysis analysis, Tag locale, String key) {
    Definition sound = analysis.messages(locale).get(key);
    if (sound != null) {
      return new WrittenMessage(sound.message(), List.of());
    }
    Entry entry = analysis.entry(locale, key);
    if (!(entry instanceof Entry.Group || entry instanceof Entry.Sequence)) {
      return new WrittenMessage(null, List.of());
    }
    Signature signature = analysis.signature(key);
    Map<String, String> forms = new LinkedHashMap<>();
    List<String> strays = new ArrayList<>();
    for (Map.Entry<String, Entry> leaf : leaves("", entry).entrySet()) {
      if (!analysis.ownerOf(Keys.join(key, leaf.getKey())).orElse(key).equals(key)) {
        continue; // It is a message of its own, beside this one.
      }
      if (suits(entry, signature) && leaf.getValue() instanceof Entry.Text text) {
        forms.put(leaf.getKey(), text.value());
        if (Forms.parse(forms, signature) != null) {
          continue;
        }
        forms.remove(leaf.getKey());
      }
      strays.add(leaf.getKey());
    }
    return new WrittenMessage(Forms.parse(forms, signature), strays);
  }

  /** The texts by the name of their form. */
  public Map<String, String> forms() {
    return message == null ? Map.of() : Forms.of(message);
  }

  private static boolean suits(Entry entry, Signature signature) {
    return switch (signature.shape()) {
      case LIST -> entry instanceof Entry.Sequence;
      case PLURAL, SELECT -> entry instanceof Entry.Group;
      case TEXT -> entry instanceof Entry.Group && signature.isCounted();
    };
  }

  private static Map<String, Entry> leaves(String path, Entry entry) {
    Map<String, Entry> leaves = new LinkedHashMap<>();
    if (entry instanceof Entry.Group group) {
      group
          .children()
          .forEach((name, child) -> leaves.putAll(leaves(Keys.join(path, name), child)));
    } else if (entry instanceof Entry.Sequence list && path.isEmpty()) {
      list.items().forEach(item -> leaves.put(Integer.toString(leaves.size()), item));
    } else {
      leaves.put(path, entry);
    }
    return leaves;
  }
}
