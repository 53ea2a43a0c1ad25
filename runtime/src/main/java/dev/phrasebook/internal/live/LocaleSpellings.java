package dev.phrasebook.internal.live;

import dev.phrasebook.Wording;
import dev.phrasebook.internal.catalog.OverrideValidator;
import dev.phrasebook.internal.locale.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The names under which backends keep each locale. One may have several, as no and nb show. */
final class LocaleSpellings {
  private final OverrideValidator validator;
  private final Map<String, Tag> locales = new HashMap<>();
  private final Map<Tag, Set<String>> names = new HashMap<>();

  LocaleSpellings(OverrideValidator validator) {
    this.validator = validator;
  }

  /** Returns the locale that a stored name stands for, and remembers the name. */
  synchronized Tag resolve(String name) {
    Tag locale = locales.get(name);
    if (locale == null) {
      locale = validator.resolve(name);
      locales.put(name, locale);
      names.computeIfAbsent(locale, unused -> new TreeSet<>()).add(name);
    }
    return locale;
  }

  /** Returns what a replica has for a key under any known name of a locale, ordered by name. */
  synchronized List<Wording> find(Replica replica, Tag locale, String key) {
    List<Wording> found = new ArrayList<>();
    for (String name : names.getOrDefault(locale, Set.of())) {
      Wording wording = replica.get(new StoredKey(name, key));
      if (wording != null) {
        found.add(wording);
      }
    }
    return found;
  }
}
