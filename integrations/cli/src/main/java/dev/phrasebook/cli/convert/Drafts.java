package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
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
  private boolean autoFormat;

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

  /** Adds a key that formats read. Returns false if the locale has another text for it. */
  boolean support(Tag locale, String key, String text) {
    Draft draft = new Draft("a format", new Value.Text(text), List.of());
    return of(locale).computeIfAbsent(key, unused -> draft).value().equals(draft.value());
  }

  boolean has(Tag locale, String key) {
    return byLocale.getOrDefault(locale, Map.of()).containsKey(Keys.normalize(key));
  }

  /** Asks for settings that give {@code auto} to each argument without a format of its own. */
  void useAutoFormat() {
    autoFormat = true;
  }

  boolean usesAutoFormat() {
    return autoFormat;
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
    KeyLayout layout = new KeyLayout(defaultLocale, byLocale, this::note);
    Map<String, String> files = new TreeMap<>();
    byLocale.keySet().forEach(locale -> files.put(locale + ".yml", layout.yaml(locale)));
    return files;
  }
}
