package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.locale.Fallbacks;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One state of a catalogue. Its tables are made on first use and never change. */
public final class Snapshot {
  private final CompiledCatalog compiled;
  private final LocaleSettings settings;

  /** Keyed by chain, so that the catalogue bounds their number, not the tags in requests. */
  private final Map<List<?>, Table> tables = new ConcurrentHashMap<>();

  /** Makes the state that the build left. */
  public Snapshot(CompiledCatalog compiled) {
    this.compiled = compiled;
    this.settings = compiled.readSettings();
  }

  /** The locales and how they fall back. */
  public LocaleSettings settings() {
    return settings;
  }

  /** The keys and their signatures. */
  public Signatures signatures() {
    return compiled.signatures();
  }

  /** Returns the messages of one of {@link LocaleSettings#locales()}. */
  public Bundle bundle(Tag tag) {
    return compiled.bundle(tag);
  }

  /** Returns the table for any locale. */
  public Table table(Tag requested) {
    List<Tag> chain = Fallbacks.chain(requested, settings);
    String language = "";
    for (Tag tag : chain) {
      language = tag.language().equals(requested.language()) ? tag.language() : language;
    }
    List<?> key = List.of(chain, language);
    Table table = tables.get(key);
    if (table == null) {
      table = new Table(this, new Chain(this, chain, language), bundle(chain.get(0)).size());
      tables.put(key, table);
    }
    return table;
  }
}
