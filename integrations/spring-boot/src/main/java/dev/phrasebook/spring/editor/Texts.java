package dev.phrasebook.spring.editor;

import dev.phrasebook.Overrides;
import dev.phrasebook.Store;
import dev.phrasebook.Wording;
import dev.phrasebook.internal.catalog.FallbackDepth;
import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.state.CatalogState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the editor reads from the running application. Backends may change at any time. */
final class Texts {
  private final Overrides overrides;

  Texts(Overrides overrides) {
    this.overrides = overrides;
  }

  /** Returns a locale's entries by key. One without a text of its own has what it inherits. */
  Map<String, Overrides.Entry> entries(Locale locale) {
    Map<String, Overrides.Entry> entries = new LinkedHashMap<>();
    for (Overrides.Entry entry : overrides.entries(locale)) {
      ResolvedMessage inherited = inherited(locale, entry);
      entries.put(
          entry.key(), inherited == null ? entry : withTexts(entry, Forms.of(inherited.message())));
    }
    return entries;
  }

  /** Returns the message that a locale such as de-AT takes from another of its language. */
  @Nullable ResolvedMessage inherited(Locale locale, Overrides.Entry entry) {
    if (entry.missing() || !entry.stored().isEmpty()) {
      return null;
    }
    Tag tag = Tag.of(locale);
    ResolvedMessage served = snapshot().table(tag, FallbackDepth.LANGUAGE).find(entry.key());
    return served == null || served.origin().tag().isSameLocale(tag) ? null : served;
  }

  private static Overrides.Entry withTexts(Overrides.Entry entry, Map<String, String> forms) {
    Map<String, String> texts = new LinkedHashMap<>(entry.texts());
    if (forms.containsKey("")) {
      texts.replaceAll((form, none) -> forms.getOrDefault("", "")); // One text serves every form.
    } else {
      texts.putAll(forms);
    }
    return new Overrides.Entry(
        entry.key(), entry.parameters(), entry.source(), texts, Map.of(), false, List.of());
  }

  /** The overrides of all locales that say just what the compiled files say. */
  List<Wording> sameAsFiles() {
    Snapshot files = snapshot().asCompiled();
    return overrides.stored().stream().filter(wording -> isIn(files, wording)).toList();
  }

  private static boolean isIn(Snapshot files, Wording wording) {
    ResolvedMessage own =
        files.table(Tag.of(wording.locale()), FallbackDepth.LOCALE).find(wording.key());
    return own != null && Forms.of(own.message()).equals(wording.forms());
  }

  Snapshot snapshot() {
    return CatalogState.of(overrides).snapshot();
  }

  boolean isStoreInMemory() {
    return store().map(status -> ((Store) status.backend()).isInMemory()).orElse(true);
  }

  /** Whether the store has never answered, so that nobody knows which edits it has. */
  boolean isStoreUnread() {
    return store().filter(status -> status.lastSuccess() == null).isPresent();
  }

  boolean isStoreDown() {
    return store().filter(status -> status.failure() != null).isPresent();
  }

  private Optional<Overrides.Status> store() {
    return overrides.status().stream().filter(each -> each.backend() instanceof Store).findFirst();
  }
}
