package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import java.util.Map;

/**
 * What passed the checks.
 *
 * @param settings the locales and how they fall back
 * @param signatures the default locale's keys
 * @param messages for each locale, its usable messages by key, bound to their signatures
 * @param root the methods to generate
 */
public record CheckedCatalog(
    LocaleSettings settings,
    Signatures signatures,
    Map<Tag, Map<String, Definition>> messages,
    Accessor.Namespace root) {
  /** Returns one locale's messages by key; none for a locale without texts. */
  public Map<String, Definition> of(Tag locale) {
    return messages.getOrDefault(locale, Map.of());
  }
}
