package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Takes the messages that the readers find, and writes them as one file for each locale. */
final class Drafts {
  /** One locale's text of a key. */
  record Text(Wording at, List<Piece> pieces) {}

  /** What a source says about an argument outside its texts. Type and format may be empty. */
  record Declared(String name, String type, String format) {}

  /**
   * The result of writing.
   *
   * @param files the YAML of each locale, by its file name
   * @param unexpressed the keys that are in no file, or not under their own names, although they
   *     were not asked to be left out
   * @param notes what the readers and this writing left out or changed, each with its place
   */
  record Written(Map<String, String> files, Set<String> unexpressed, List<String> notes) {}

  private final Tag defaultLocale;
  private final Map<Tag, Map<String, Text>> texts = new LinkedHashMap<>();
  private final Map<String, List<Declared>> declared = new HashMap<>();
  private final Set<String> refused = new HashSet<>();
  private final Map<Tag, Map<String, Draft>> ready = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean autoFormat;

  Drafts(Tag defaultLocale) {
    this.defaultLocale = defaultLocale;
    texts.put(defaultLocale, new LinkedHashMap<>());
  }

  Tag defaultLocale() {
    return defaultLocale;
  }

  /** Adds a message. Of two for one key and locale the later wins. */
  void add(Wording at, List<Piece> pieces) {
    if (at.key().isEmpty()) {
      note(at.place(), "The entry has no key, and is left out.");
      return;
    }
    Text earlier =
        texts
            .computeIfAbsent(at.locale(), unused -> new LinkedHashMap<>())
            .put(at.key(), new Text(at, pieces));
    if (earlier != null && !earlier.pieces().equals(pieces)) {
      note(earlier.at().says("is left out, because " + at.place() + " gives it another text."));
    }
  }

  /** Adds what a reader gives. If it throws {@link NoCounterpart}, no locale gets the key. */
  void read(Wording at, Supplier<List<Piece>> reader) {
    try {
      add(at, reader.get());
    } catch (NoCounterpart e) {
      note(at.says(e.sentence()));
      if (!e.isBrokenText() || at.locale().equals(defaultLocale)) {
        refused.add(at.key());
      }
    }
  }

  void declare(String key, Declared argument) {
    declared.computeIfAbsent(Keys.normalize(key), unused -> new ArrayList<>()).add(argument);
  }

  /** Adds a message that is converted already. Of two for one key the later wins. */
  void put(Tag locale, String key, Draft draft) {
    if (Keys.normalize(key).isEmpty()) {
      note(draft.place(), "The entry has no key, and is left out.");
      return;
    }
    Draft earlier = of(ready, locale).put(Keys.normalize(key), draft);
    if (earlier != null && !earlier.value().equals(draft.value())) {
      note(
          earlier.place(),
          "%s.%s is left out, because %s gives it another text."
              .formatted(locale, key, draft.place()));
    }
  }

  /** Adds a key that formats read. Returns false if the locale has another text for it. */
  boolean support(Tag locale, String key, String text) {
    Draft draft = new Draft("a format", new Value.Text(text), List.of());
    return of(ready, locale).computeIfAbsent(key, unused -> draft).value().equals(draft.value());
  }

  boolean has(Tag locale, String key) {
    return texts.getOrDefault(locale, Map.of()).containsKey(Keys.normalize(key))
        || ready.getOrDefault(locale, Map.of()).containsKey(Keys.normalize(key));
  }

  /** Asks for settings that give {@code auto} to each argument without a format of its own. */
  void useAutoFormat() {
    autoFormat = true;
  }

  boolean usesAutoFormat() {
    return autoFormat;
  }

  void note(String place, String sentence) {
    note(place + ": " + sentence);
  }

  void note(String line) {
    notes.add(line);
  }

  /** Writes all keys but these. It changes nothing here, so it can be called again. */
  Written write(Set<String> leftOut) {
    Map<String, List<Text>> byKey = new LinkedHashMap<>();
    texts.values().stream()
        .flatMap(ofLocale -> ofLocale.values().stream())
        .forEach(
            text -> byKey.computeIfAbsent(text.at().key(), unused -> new ArrayList<>()).add(text));
    Set<String> unexpressed = new LinkedHashSet<>(refused);
    Set<String> listed = new LinkedHashSet<>(notes);
    Parts parts = new Parts(byKey.keySet());
    byKey.keySet().removeAll(refused);
    byKey.keySet().removeAll(leftOut);
    MessageWriter writer = new MessageWriter(defaultLocale, byKey, parts, listed::add);
    Map<Tag, Map<String, Draft>> byLocale = new LinkedHashMap<>();
    byKey.forEach(
        (key, all) ->
            writer
                .write(all, declared.getOrDefault(key, List.of()))
                .ifPresentOrElse(
                    drafts ->
                        drafts.forEach(
                            (at, draft) -> of(byLocale, at.locale()).put(at.key(), draft)),
                    () -> unexpressed.add(key)));
    ready.forEach((locale, drafts) -> drafts.forEach(of(byLocale, locale)::putIfAbsent));
    KeyLayout layout =
        new KeyLayout(
            defaultLocale, byLocale, (place, sentence) -> listed.add(place + ": " + sentence));
    unexpressed.addAll(layout.renamed());
    unexpressed.removeAll(leftOut);
    Map<String, String> files = new TreeMap<>();
    byLocale.keySet().forEach(locale -> files.put(locale + ".yml", layout.yaml(locale)));
    return new Written(files, unexpressed, List.copyOf(listed));
  }

  private static Map<String, Draft> of(Map<Tag, Map<String, Draft>> byLocale, Tag locale) {
    return byLocale.computeIfAbsent(locale, unused -> new LinkedHashMap<>());
  }
}
