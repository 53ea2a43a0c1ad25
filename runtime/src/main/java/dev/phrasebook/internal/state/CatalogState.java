package dev.phrasebook.internal.state;

import dev.phrasebook.FormatMethods;
import dev.phrasebook.internal.catalog.CompiledCatalog;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.locale.Flag;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What all views of one catalogue share: its present snapshot, and the views themselves.
 *
 * @param <V> a view, which is the catalogue bound to one locale. Generated code calls the very
 *     objects that are kept here, so that nothing stands between a typed call and its table.
 */
public abstract class CatalogState<V> {
  /**
   * Tags come from requests, so views are dropped when there are more. They are cheap to remake.
   */
  private static final int MAX_VIEWS = 1024;

  private static final int MAX_CACHED_NAME = 128;
  private static final int SLOTS = 256;

  private final CompiledCatalog compiled;
  private volatile @Nullable Snapshot snapshot;

  /** Keyed by a {@link Locale} or by a tag's text. */
  private final Map<Object, V> views = new ConcurrentHashMap<>();

  /**
   * The first locale that came to each slot, with its view. It spares most calls the map, whose
   * code the JIT compiler shares with the whole program. A slot is written once, so threads do not
   * contend.
   */
  private volatile Map.@Nullable Entry<?, ?>[] firstViews = new Map.Entry<?, ?>[SLOTS];

  private @Nullable V defaultView;
  private volatile boolean refuseUnavailable;

  /** Reads nothing yet. */
  protected CatalogState(CompiledCatalog compiled) {
    this.compiled = compiled;
  }

  /** The methods that formats name, or null if no generated class has handed any over. */
  public @Nullable FormatMethods methods() {
    return null;
  }

  /** Makes the view for a locale. Threads may share it without a lock. */
  protected abstract V newView(Tag tag);

  /** Returns the state behind an object of the API. */
  public static CatalogState<?> of(StateHolder holder) {
    return holder.held;
  }

  /** The texts that are served at present. */
  public final Snapshot snapshot() {
    Snapshot present = snapshot;
    return present != null ? present : firstSnapshot();
  }

  private synchronized Snapshot firstSnapshot() {
    Snapshot present = snapshot;
    if (present == null) {
      present = new Snapshot(compiled.withExtensions());
      snapshot = present;
    }
    return present;
  }

  /** Each view notices at its next call. A locale may have gone, and must then be refused again. */
  public final void swap(Snapshot next) {
    snapshot = next;
    if (refuseUnavailable) {
      dropViews();
    }
  }

  V viewOrDefault(@Nullable Locale locale) {
    return locale == null ? defaultView() : view(locale);
  }

  private V defaultView() {
    V view = defaultView;
    if (view == null) {
      LocaleSettings settings = snapshot().settings();
      if (settings.flags().contains(Flag.JVM_LOCALE)) {
        return view(Locale.getDefault()); // Not kept, since the program may set another.
      }
      view = newView(settings.defaultLocale());
      defaultView = view;
    }
    return view;
  }

  /** Returns the view for a locale. */
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // Only a shortcut, and it holds only views.
  public final V view(Locale locale) {
    Map.@Nullable Entry<?, ?>[] slots = firstViews;
    int slot = locale.hashCode() & (SLOTS - 1);
    Map.Entry<?, ?> first = slots[slot];
    if (first != null && first.getKey() == locale) {
      return (V) first.getValue();
    }
    V view = views.get(locale);
    view = view != null ? view : addView(locale, Tag.withKeywords(locale));
    if (first == null) {
      slots[slot] = Map.entry(locale, view);
    }
    return view;
  }

  /** Returns the view for the locale with this tag. */
  public final V view(String tag) {
    V view = views.get(tag);
    return view != null ? view : addView(tag, Tag.of(tag));
  }

  /** Says whether asking for the view of a locale that is not available fails. */
  public final void refuseUnavailable(boolean refuse) {
    refuseUnavailable = refuse;
    dropViews();
  }

  private V addView(Object key, Tag tag) {
    if (refuseUnavailable) {
      LocaleSettings settings = snapshot().settings();
      if (settings.offeredAs(tag) == null
          && settings.offeredAs(tag.inPublic()) == null
          && !tag.inPublic().equals(settings.defaultLocale())) {
        throw new IllegalArgumentException(
            "The locale " + tag + " is not among the available ones: " + settings.offered());
      }
    }
    V view = newView(tag);
    if (key.toString().length() <= MAX_CACHED_NAME) {
      if (views.size() >= MAX_VIEWS) {
        dropViews();
      }
      views.put(key, view);
    }
    return view;
  }

  private void dropViews() {
    views.clear();
    firstViews = new Map.Entry<?, ?>[SLOTS];
  }
}
