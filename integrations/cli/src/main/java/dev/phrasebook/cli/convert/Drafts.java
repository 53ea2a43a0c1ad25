package dev.phrasebook.cli.convert;

import static java.util.Objects.requireNonNull;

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
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Takes the messages that the readers find, and writes them as one file for each locale. */
final class Drafts {
  /** One locale's text of a key. */
  record LocaleText(TextOrigin at, List<Piece> pieces) {}

  /** What a source says about an argument outside its texts. Type and format may be empty. */
  record Declared(String name, String type, String format) {}

  private final Tag defaultLocale;
  private final Map<Tag, Map<String, LocaleText>> texts = new LinkedHashMap<>();
  private final Map<String, List<Declared>> declared = new HashMap<>();
  private final Set<String> refused = new HashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  Drafts(Tag defaultLocale) {
    this.defaultLocale = defaultLocale;
    texts.put(defaultLocale, new LinkedHashMap<>());
  }

  Tag defaultLocale() {
    return defaultLocale;
  }

  /** Adds a message. It replaces an earlier one with the same key and locale. */
  void add(TextOrigin at, List<Piece> pieces) {
    if (at.key().isEmpty()) {
      note(at.place(), "The entry has no key, and is left out.");
      return;
    }
    LocaleText earlier =
        texts
            .computeIfAbsent(at.locale(), unused -> new LinkedHashMap<>())
            .put(at.key(), new LocaleText(at, pieces));
    if (earlier != null && !earlier.pieces().equals(pieces)) {
      note(earlier.at().says("is left out, because " + at.place() + " gives it another text."));
    }
  }

  /** Adds what a reader gives. If it throws {@link NoCounterpart}, no locale gets the key. */
  void read(TextOrigin at, Supplier<List<Piece>> reader) {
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

  boolean has(Tag locale, String key) {
    return texts.getOrDefault(locale, Map.of()).containsKey(key);
  }

  void note(String place, String sentence) {
    note(place + ": " + sentence);
  }

  void note(String line) {
    notes.add(line);
  }

  /** What was left out or changed so far, each with its place. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the YAML of each locale, by its file name. */
  Map<String, String> write() {
    addDatePatterns();
    Map<String, List<LocaleText>> byKey = byKey();
    PartSplitter parts = new PartSplitter(byKey.keySet());
    byKey.keySet().removeAll(refused);
    MessageWriter writer = new MessageWriter(defaultLocale, byKey, parts, notes::add);
    List<Draft> drafts = new ArrayList<>();
    byKey.forEach(
        (key, all) -> drafts.addAll(writer.write(all, declared.getOrDefault(key, List.of()))));
    return new KeyLayout(defaultLocale, drafts, this::note).files();
  }

  private Map<String, List<LocaleText>> byKey() {
    Map<String, List<LocaleText>> byKey = new LinkedHashMap<>();
    texts.values().stream()
        .flatMap(ofLocale -> ofLocale.values().stream())
        .forEach(
            text -> byKey.computeIfAbsent(text.at().key(), unused -> new ArrayList<>()).add(text));
    return byKey;
  }

  private void addDatePatterns() {
    for (List<LocaleText> all : byKey().values()) {
      for (LocaleText text : all) {
        TextOrigin at = text.at();
        try {
          LocaleText merged = new LocaleText(at, DateLayouts.merge(text, all, this));
          requireNonNull(texts.get(at.locale())).put(at.key(), merged);
          if (formats(merged).anyMatch(DateLayouts.NUMERIC::equals)) {
            for (Tag locale : texts.keySet()) {
              support(
                  new TextOrigin(locale, DateLayouts.NUMERIC_KEY, at.place(), List.of()),
                  DateLayouts.numericPattern(locale));
            }
          }
        } catch (NoCounterpart e) {
          note(at.says(e.sentence()));
          refused.add(at.key());
        }
      }
    }
  }

  private Stream<String> formats(LocaleText text) {
    return Stream.concat(
        Piece.all(Piece.Argument.class, text.pieces()).map(Piece.Argument::format),
        declared.getOrDefault(text.at().key(), List.of()).stream().map(Declared::format));
  }

  /**
   * Adds a format's pattern where it is missing, also to the default locale, which must name it.
   */
  void support(TextOrigin at, String pattern) {
    for (Tag locale : List.of(at.locale(), defaultLocale)) {
      if (!has(locale, at.key())) {
        add(
            new TextOrigin(locale, at.key(), at.place(), List.of()),
            List.of(new Piece.Literal(pattern)));
      }
    }
  }
}
