package dev.phrasebook.internal.locale;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Limits how many locales reach a cache that frees none. It has room for the unusual locales of any
 * real application, so only a flood of invented ones meets the limit.
 */
public final class LocaleQuota {
  /** How many locales are admitted. */
  public static final int SIZE = 100;

  private final Set<Locale> admitted = ConcurrentHashMap.newKeySet();

  /** Starts empty. */
  public LocaleQuota() {}

  /** Whether a locale is among the first that were asked about. */
  public boolean admits(Locale locale) {
    return admitted.contains(locale) || add(locale);
  }

  private synchronized boolean add(Locale locale) {
    if (admitted.size() < SIZE) {
      admitted.add(locale);
    }
    return admitted.contains(locale);
  }
}
