package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The messages of one locale, without fallback. Immutable. */
public final class Bundle {
  private final Tag tag;
  private final PluralRule rule;

  /** Made on first use. Threads may race to set it to equal rules. */
  private @Nullable PluralRule ordinalRule;

  private final @Nullable Message[] typed;
  private final Map<String, Message> extras;

  /**
   * Makes a bundle, which takes over the array and the map.
   *
   * @param typed the messages for the default locale's keys, by the number of the key
   * @param extras the messages for keys that the default locale lacks
   */
  public Bundle(Tag tag, @Nullable Message[] typed, Map<String, Message> extras) {
    this.tag = tag;
    this.rule = PluralRule.of(tag);
    this.typed = typed;
    this.extras = extras;
  }

  /** The locale. */
  public Tag tag() {
    return tag;
  }

  /** Returns the rule by which one of this locale's plurals picks its form. */
  public PluralRule ruleFor(Plural plural) {
    if (!plural.isOrdinal()) {
      return rule;
    }
    PluralRule known = ordinalRule;
    if (known == null) {
      known = PluralRule.ordinal(tag);
      ordinalRule = known;
    }
    return known;
  }

  /** How many keys the default locale has. */
  public int size() {
    return typed.length;
  }

  /** Returns the message for a key's number, or null if it is untranslated. */
  public @Nullable Message get(int id) {
    return typed[id];
  }

  /** The messages for keys that the default locale lacks. */
  public Map<String, Message> extras() {
    return Collections.unmodifiableMap(extras);
  }

  /** Returns the message for a key, whose number is -1 if the default locale lacks it. */
  @Nullable Message find(int id, String key) {
    return id < 0 ? extras.get(key) : typed[id];
  }

  /** Returns a copy in which these messages stand in place of any for their keys. */
  Bundle with(Map<String, Message> overrides, Signatures signatures) {
    Bundle copy = new Bundle(tag, typed.clone(), new HashMap<>(extras));
    for (Map.Entry<String, Message> each :
        overrides.entrySet()) { // A first lambda is slow to link.
      int id = signatures.idOf(each.getKey());
      if (id < 0) {
        copy.extras.put(each.getKey(), each.getValue());
      } else {
        copy.typed[id] = each.getValue();
      }
    }
    return copy;
  }
}
