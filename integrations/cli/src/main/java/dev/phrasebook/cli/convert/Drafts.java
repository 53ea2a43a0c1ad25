package dev.phrasebook.cli.convert;

import static java.util.stream.Collectors.toSet;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.analysis.edit.YamlWriter;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Collects converted messages, and makes one file of each locale's. */
final class Drafts {
  private final Tag defaultLocale;
  private final Map<Tag, Map<String, Draft>> byLocale = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  Drafts(Tag defaultLocale) {
    this.defaultLocale = defaultLocale;
  }

  Tag defaultLocale() {
    return defaultLocale;
  }

  /** Adds a message. Of two for one key the later wins. */
  void put(Tag locale, String key, Draft draft) {
    if (Keys.normalize(key).isEmpty()) {
      note(draft.place(), "The entry has no key, and is left out.");
      return;
    }
    Draft earlier = of(locale).put(Keys.normalize(key), draft);
    if (earlier != null && !earlier.value().equals(draft.value())) {
      note(
          earlier.place(),
          locale
              + "."
              + key
              + " is left out, because "
              + draft.place()
              + " gives it another text.");
    }
  }

  /** Adds a message of the default locale, unless a file of that locale has given one. */
  void putSource(String key, Draft draft) {
    of(defaultLocale).putIfAbsent(key, draft);
  }

  private Map<String, Draft> of(Tag locale) {
    return byLocale.computeIfAbsent(locale, unused -> new LinkedHashMap<>());
  }

  void note(String place, String sentence) {
    notes.add(place + ": " + sentence);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  Map<String, String> files() {
    Map<String, String> renamed = renamed();
    Map<String, String> files = new TreeMap<>();
    byLocale.forEach(
        (locale, drafts) -> {
          Value.Group document = new Value.Group();
          drafts.forEach(
              (key, draft) -> {
                String path = locale + "." + renamed.getOrDefault(key, key);
                List<String> comments = new ArrayList<>(draft.prose());
                if (locale.equals(defaultLocale)) {
                  comments.addAll(draft.declarations());
                }
                document.put(path, draft.value());
                document.group(Keys.parent(path)).comments().put(Keys.last(path), comments);
              });
          files.put(locale + ".yml", YamlWriter.document(document));
        });
    return files;
  }

  /** In a tree, {@code title} cannot have both a text and {@code title.short} below it. */
  private Map<String, String> renamed() {
    Map<String, Draft> messages = new LinkedHashMap<>();
    byLocale.values().forEach(drafts -> drafts.forEach(messages::putIfAbsent));
    Set<String> namespaces =
        messages.keySet().stream().flatMap(key -> Keys.lineage(Keys.parent(key))).collect(toSet());
    Map<String, String> renamed = new HashMap<>();
    messages.forEach(
        (key, draft) -> {
          if (namespaces.contains(key)) {
            String name = key + ".text";
            while (messages.containsKey(name) || namespaces.contains(name)) {
              name += "_";
            }
            renamed.put(key, name);
            note(
                draft.place(),
                "The key " + key + " is now " + name + ", because other keys lie below it.");
          }
        });
    return renamed;
  }
}
