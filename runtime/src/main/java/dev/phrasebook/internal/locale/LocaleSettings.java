package dev.phrasebook.internal.locale;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a catalogue knows of its locales.
 *
 * @param defaultLocale the locale that decides the signatures and ends every chain
 * @param locales those that have texts of their own
 * @param available those offered to users; empty to offer all
 * @param fallbacks for a locale, the ones to try straight after it
 * @param defaultFallbacks those to try just before the default locale
 * @param names names for a language menu that replace the JDK's
 * @param rightToLeft locales that run from right to left although their script does not say so
 * @param flags the settings that are on
 */
public record LocaleSettings(
    Tag defaultLocale,
    List<Tag> locales,
    List<Tag> available,
    Map<Tag, List<Tag>> fallbacks,
    List<Tag> defaultFallbacks,
    Map<Tag, String> names,
    List<Tag> rightToLeft,
    Set<Flag> flags) {

  /** Returns the settings of a catalogue that has only a default locale. */
  public static LocaleSettings of(Tag defaultLocale) {
    return new LocaleSettings(
        defaultLocale,
        List.of(defaultLocale),
        List.of(),
        Map.of(),
        List.of(),
        Map.of(),
        List.of(),
        Set.of());
  }

  /** Returns these settings for other locales with texts. */
  public LocaleSettings withLocales(Collection<Tag> withTexts) {
    return new LocaleSettings(
        defaultLocale,
        List.copyOf(withTexts),
        available,
        fallbacks,
        defaultFallbacks,
        names,
        rightToLeft,
        flags);
  }

  /** Returns a library's settings with those of a folder that extends it. */
  public LocaleSettings extendedBy(LocaleSettings folder) {
    List<Tag> added = new ArrayList<>(folder.locales);
    added.removeAll(locales);
    return new LocaleSettings(
        defaultLocale,
        union(locales, added),
        available.isEmpty() || !folder.available.isEmpty()
            ? folder.available
            : union(available, added),
        union(fallbacks, folder.fallbacks),
        folder.defaultFallbacks.isEmpty() ? defaultFallbacks : folder.defaultFallbacks,
        union(names, folder.names),
        union(rightToLeft, folder.rightToLeft),
        Set.copyOf(union(flags, folder.flags)));
  }

  private static <T> List<T> union(Collection<T> first, Collection<T> second) {
    Set<T> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }

  private static <V> Map<Tag, V> union(Map<Tag, V> first, Map<Tag, V> winning) {
    Map<Tag, V> both = new LinkedHashMap<>(first);
    both.putAll(winning);
    return both;
  }

  /** The locales that users may choose from. */
  public List<Tag> offered() {
    return available.isEmpty() ? locales : available;
  }

  /** Returns the offered locale that a tag names, or null. */
  public @Nullable Tag offeredAs(Tag tag) {
    return named(tag, offered());
  }

  /** Returns the locale with texts that a tag names, or null. */
  public @Nullable Tag withTextsAs(Tag tag) {
    return named(tag, locales);
  }

  /** Whether a locale's script runs from right to left, or these settings say that it does. */
  public boolean isRightToLeft(Tag tag) {
    return tag.isRightToLeft() || rightToLeft.contains(tag);
  }

  private static @Nullable Tag named(Tag tag, List<Tag> candidates) {
    Tag found = null;
    for (Tag locale : candidates) {
      if (locale.equals(tag) || (found == null && locale.isSameLocale(tag))) {
        found = locale;
      }
    }
    return found;
  }
}
