package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.catalog.Bundle;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

  /** Returns a locale's message for a key, or the one that its links lead to in that locale. */
  public @Nullable Definition endOf(Tag locale, String key) {
    Definition end = of(locale).get(key);
    for (int left = Limits.DEPTH;
        left > 0 && end != null && end.message() instanceof Link link;
        left--) {
      end = of(locale).get(link.target());
    }
    return end;
  }

  /** Returns what the runtime would load of this catalogue, without any files. */
  public Snapshot snapshot() {
    Map<Tag, Bundle> bundles = new HashMap<>();
    for (Tag locale : settings.locales()) {
      @Nullable Message[] typed = new Message[signatures.size()];
      Map<String, Message> extras = new HashMap<>();
      of(locale)
          .forEach(
              (key, definition) -> {
                int id = signatures.idOf(key);
                if (id < 0) {
                  extras.put(key, definition.message());
                } else {
                  typed[id] = definition.message();
                }
              });
      bundles.put(locale, new Bundle(locale, typed, extras));
    }
    return new Snapshot(settings, signatures, bundles);
  }
}
