package dev.phrasebook.internal.catalog;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.locale.Fallbacks;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One state of a catalogue. Its tables are made on first use and never change. */
public final class Snapshot {
  /** Null where all is in memory. */
  private final @Nullable CompiledCatalog compiled;

  /** Null where the compiled catalogue reads them on first use. */
  private final @Nullable Signatures signatures;

  private final LocaleSettings compiledSettings;
  private final LocaleSettings settings;
  private final Map<Tag, Bundle> overridden;

  /** Keyed by chain, so that the catalogue bounds their number, not the tags in requests. */
  private final Map<List<?>, Table> tables = new ConcurrentHashMap<>();

  /** Makes the state that the build left. */
  public Snapshot(CompiledCatalog compiled) {
    this(compiled, null, null, compiled.readSettings(), Map.of());
  }

  /** Makes a state without files, from a bundle for each of the settings' locales. */
  public Snapshot(LocaleSettings settings, Signatures signatures, Map<Tag, Bundle> bundles) {
    this(null, signatures, null, settings, bundles);
  }

  private Snapshot(
      @Nullable CompiledCatalog compiled,
      @Nullable Signatures signatures,
      @Nullable LocaleSettings compiledSettings,
      LocaleSettings settings,
      Map<Tag, Bundle> overridden) {
    this.compiled = compiled;
    this.signatures = signatures;
    this.compiledSettings = compiledSettings != null ? compiledSettings : settings;
    this.settings = settings;
    this.overridden = overridden;
  }

  /** Returns a locale's bundle with messages in front of its own. The locale may be new. */
  public Bundle bundleWith(Tag tag, Map<String, Message> overrides) {
    Bundle own =
        settings.locales().contains(tag)
            ? bundle(tag)
            : new Bundle(tag, new Message[signatures().size()], Map.of());
    return own.with(overrides, signatures());
  }

  /** Returns the build's state with these bundles in place of its own, or beside them. */
  public Snapshot with(Map<Tag, Bundle> bundles) {
    Set<Tag> locales = new LinkedHashSet<>(settings.locales());
    locales.addAll(bundles.keySet());
    return new Snapshot(
        requireNonNull(compiled),
        null,
        compiledSettings,
        settings.withLocales(locales),
        new HashMap<>(bundles));
  }

  /** Returns the build's state, without any override. */
  public Snapshot asCompiled() {
    return new Snapshot(requireNonNull(compiled), null, null, compiledSettings, Map.of());
  }

  /** The locales and how they fall back. */
  public LocaleSettings settings() {
    return settings;
  }

  /** The settings as the build left them, without the locales that overrides have added. */
  public LocaleSettings compiledSettings() {
    return compiledSettings;
  }

  /** The keys and their signatures. */
  public Signatures signatures() {
    return signatures != null ? signatures : requireNonNull(compiled).signatures();
  }

  /** Returns the messages of one of {@link LocaleSettings#locales()}, or of a pseudo-locale. */
  public Bundle bundle(Tag tag) {
    Bundle changed = overridden.get(tag);
    if (changed != null) {
      return changed;
    }
    return isPseudo(tag)
        ? PseudoLocale.bundle(tag, bundle(settings.defaultLocale()), signatures())
        : requireNonNull(compiled).bundle(tag);
  }

  /** Whether a locale's texts are made from those of the default locale. */
  public boolean isPseudo(Tag tag) {
    return (tag.id().equals("en-xa") || tag.id().equals("ar-xb"))
        && !settings.locales().contains(tag);
  }

  /** Returns the locales that are asked for a key, best first. */
  public List<Tag> chain(Tag requested) {
    return isPseudo(requested) ? List.of(requested) : Fallbacks.chain(requested, settings);
  }

  /** Returns the table for any locale. */
  public Table table(Tag requested, FallbackDepth depth) {
    List<Tag> chain = new ArrayList<>();
    String language = "";
    for (Tag tag : chain(requested)) {
      if (depth == FallbackDepth.ALL
          || (depth == FallbackDepth.LANGUAGE
              ? tag.isSameLanguage(requested)
              : tag.isSameLocale(requested))) {
        chain.add(tag);
        language = tag.language().equals(requested.language()) ? tag.language() : language;
      }
    }
    List<?> key = List.of(chain, language);
    Table table = tables.get(key);
    if (table == null) {
      int size =
          chain.isEmpty() || isPseudo(requested)
              ? signatures().size()
              : bundle(chain.get(0)).size();
      table = new Table(this, new Chain(this, chain, language), size);
      tables.put(key, table);
    }
    return table;
  }
}
