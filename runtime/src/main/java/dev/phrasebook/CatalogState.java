package dev.phrasebook;

import dev.phrasebook.internal.catalog.CompiledCatalog;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What all views of one catalogue share: its present snapshot, and the views themselves. */
final class CatalogState {
  /**
   * Tags come from requests, so views are dropped when there are more. They are cheap to remake.
   */
  private static final int MAX_VIEWS = 1024;

  private static final int MAX_CACHED_NAME = 128;

  private final CompiledCatalog compiled;
  private volatile @Nullable Snapshot snapshot;

  /** Keyed by a {@link Locale} or by a tag's text. */
  private final Map<Object, Catalog> views = new ConcurrentHashMap<>();

  private @Nullable Catalog defaultView;
  private volatile boolean refuseUnavailable;
  private @Nullable Overrides overrides;

  CatalogState(CompiledCatalog compiled) {
    this.compiled = compiled;
  }

  Snapshot snapshot() {
    Snapshot present = snapshot;
    return present != null ? present : firstSnapshot();
  }

  private synchronized Snapshot firstSnapshot() {
    Snapshot present = snapshot;
    if (present == null) {
      present = new Snapshot(compiled);
      snapshot = present;
    }
    return present;
  }

  /** Each view notices at its next call. A locale may have gone, and must then be refused again. */
  void swap(Snapshot next) {
    snapshot = next;
    if (refuseUnavailable) {
      views.clear();
    }
  }

  synchronized Overrides overrides() {
    if (overrides == null) {
      overrides = new Overrides(this);
    }
    return overrides;
  }

  Catalog viewOrDefault(@Nullable Locale locale) {
    return locale == null ? defaultView() : view(locale);
  }

  private Catalog defaultView() {
    Catalog view = defaultView;
    if (view == null) {
      view = new Catalog(this, snapshot().settings().defaultLocale());
      defaultView = view;
    }
    return view;
  }

  Catalog view(Locale locale) {
    Catalog view = views.get(locale);
    return view != null ? view : addView(locale, Tag.of(locale));
  }

  Catalog view(String tag) {
    Catalog view = views.get(tag);
    return view != null ? view : addView(tag, Tag.of(tag));
  }

  void refuseUnavailable(boolean refuse) {
    refuseUnavailable = refuse;
    views.clear();
  }

  private Catalog addView(Object key, Tag tag) {
    if (refuseUnavailable) {
      LocaleSettings settings = snapshot().settings();
      if (settings.offeredAs(tag) == null && !tag.equals(settings.defaultLocale())) {
        throw new IllegalArgumentException(
            "The locale " + tag + " is not among the available ones: " + settings.offered());
      }
    }
    Catalog view = new Catalog(this, tag);
    if (key.toString().length() <= MAX_CACHED_NAME) {
      if (views.size() >= MAX_VIEWS) {
        views.clear();
      }
      views.put(key, view);
    }
    return view;
  }
}
