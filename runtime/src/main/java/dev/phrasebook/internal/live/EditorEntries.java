package dev.phrasebook.internal.live;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.Overrides;
import dev.phrasebook.Wording;
import dev.phrasebook.internal.catalog.Bundle;
import dev.phrasebook.internal.catalog.FallbackDepth;
import dev.phrasebook.internal.catalog.OverrideValidator;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists a locale's texts beside those of the default locale. */
public final class EditorEntries {
  private final Snapshot snapshot;
  private final OverrideValidator validator;
  private final Tag locale;

  /** Starts on one state of a catalogue. */
  public EditorEntries(Snapshot snapshot, OverrideValidator validator, Tag locale) {
    this.snapshot = snapshot;
    this.validator = validator;
    this.locale = locale;
  }

  /** Returns an entry for each key, given the locale's stored overrides. */
  public List<Overrides.Entry> with(List<Wording> overrides) {
    List<Overrides.Entry> entries = new ArrayList<>();
    Map<String, Map<String, String>> stored = new LinkedHashMap<>();
    overrides.forEach(wording -> stored.putIfAbsent(wording.key(), wording.forms()));
    Bundle originals = snapshot.bundle(snapshot.settings().defaultLocale());
    Bundle own = snapshot.settings().locales().contains(locale) ? snapshot.bundle(locale) : null;
    Table language = snapshot.table(locale, FallbackDepth.LANGUAGE);
    for (int id = 0; id < originals.size(); id++) {
      Message original = originals.get(id);
      if (original != null && !(original instanceof Link)) {
        Signature signature = snapshot.signatures().get(id);
        Map<String, String> forms = requireNonNullElse(stored.remove(signature.key()), Map.of());
        entries.add(
            entry(
                signature,
                original,
                own == null ? null : own.get(id),
                forms,
                language.get(id) == null));
      }
    }
    stored.forEach(
        (key, forms) ->
            entries.add(
                new Overrides.Entry(
                    key, List.of(), Map.of(), forms, forms, false, faults(key, forms))));
    return entries;
  }

  private Overrides.Entry entry(
      Signature signature,
      Message original,
      @Nullable Message served,
      Map<String, String> stored,
      boolean missing) {
    // An invalid override is shown in place of what is served, so that it can be mended.
    Message edited = Forms.parse(stored, signature);
    Map<String, String> texts =
        Forms.slots(original, edited != null ? edited : served, signature.ruleIn(locale));
    Map<String, String> source = new LinkedHashMap<>();
    texts.keySet().forEach(form -> source.put(form, Forms.source(original, form)));
    return new Overrides.Entry(
        signature.key(),
        Stream.concat(signature.names().stream(), signature.fixedParts().keySet().stream())
            .toList(),
        source,
        texts,
        stored,
        missing,
        faults(signature.key(), stored));
  }

  private List<String> faults(String key, Map<String, String> stored) {
    return stored.isEmpty()
        ? List.of()
        : validator.validate(locale.toString(), key, stored).faults();
  }
}
