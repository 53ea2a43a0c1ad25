package dev.phrasebook.internal.catalog;

/** How far along a locale's fallback chain a search goes. */
public enum FallbackDepth {
  /** The locale alone. */
  LOCALE,
  /** The locales of its language and script. */
  LANGUAGE,
  /** The whole chain. */
  ALL
}
