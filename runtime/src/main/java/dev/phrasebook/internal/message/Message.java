package dev.phrasebook.internal.message;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What one locale has for one key. Immutable. */
public sealed interface Message permits Template, Plural, Select, Items, Link {
  /** Returns this message with each name tied to its position among a signature's parameters. */
  Message bind(Signature signature);

  /**
   * The texts, by the name of their form: the empty name for plain text, {@code one}, {@code
   * female}, {@code female.one}, or the index of a list's item.
   */
  Map<String, Template> texts();

  /** The plurals in this message: itself under the empty name, or the cases of a select. */
  default Map<String, Plural> plurals() {
    return Map.of();
  }

  /** Returns this message with every text changed. */
  Message map(UnaryOperator<Template> change);

  /** Whether some count or case may find no text here, and so needs the next locale. */
  default boolean isPartial() {
    return false;
  }

  /** The names of the placeholders, in order of first appearance. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Template text : texts().values()) {
      for (Placeholder placeholder : text.placeholders()) {
        names.add(placeholder.name());
      }
    }
    return names;
  }
}
