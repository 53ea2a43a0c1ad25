package dev.phrasebook.internal.locale;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The order in which locales are asked for a key. */
public final class Fallbacks {
  private final LocaleSettings settings;
  private final Set<Tag> chain = new LinkedHashSet<>();
  private final Set<Tag> visited = new HashSet<>();

  /** Configured fallbacks, whose own relatives come after those of the requested locale. */
  private final List<Tag> configured = new ArrayList<>();

  private Fallbacks(LocaleSettings settings) {
    this.settings = settings;
  }

  /**
   * Returns the locales with texts to ask, best first: the locale, its configured fallbacks, its
   * parents, other regions of its language and script, the default fallbacks, the default locale.
   */
  public static List<Tag> chain(Tag requested, LocaleSettings settings) {
    Fallbacks fallbacks = new Fallbacks(settings);
    fallbacks.addFamily(requested);
    for (int i = 0; i < fallbacks.configured.size(); i++) {
      fallbacks.addFamily(fallbacks.configured.get(i));
    }
    for (Tag last : settings.defaultFallbacks()) {
      fallbacks.addFamily(last);
    }
    fallbacks.chain.add(settings.defaultLocale());
    return List.copyOf(fallbacks.chain);
  }

  /**
   * Returns those of the candidates that are the locale, a parent or another region, best first.
   */
  public static List<Tag> family(Tag requested, List<Tag> candidates, Tag defaultLocale) {
    Fallbacks fallbacks = new Fallbacks(LocaleSettings.of(defaultLocale).withLocales(candidates));
    fallbacks.addFamily(requested);
    return List.copyOf(fallbacks.chain);
  }

  private void addFamily(Tag tag) {
    // What is worded for one tenant comes before any region's texts.
    for (Tag ancestor = tag.inPublic();
        tag.isPrivate() && ancestor != null;
        ancestor = ancestor.parent()) {
      add(tag.inPrivate(ancestor));
    }
    for (Tag ancestor = tag.inPublic(); ancestor != null; ancestor = ancestor.parent()) {
      add(ancestor);
    }
    addOtherRegions(tag);
    for (Tag locale : settings.locales()) {
      // Locale.forLanguageTag turns zh-YUE into yue, so that is how a caller may ask for it.
      if (tag.language().length() == 3
          && locale.variants().contains(tag.language())
          && !locale.isPrivate()) {
        chain.add(locale);
      }
    }
  }

  private void add(Tag tag) {
    if (!visited.add(tag)) {
      return;
    }
    List<Tag> spellings = new ArrayList<>();
    for (Tag locale : settings.locales()) {
      if (locale.equals(tag)) {
        chain.add(locale);
      } else if (locale.isSameLocale(tag)) {
        boolean sameCode = locale.writtenLanguage().equals(tag.writtenLanguage());
        spellings.add(sameCode ? 0 : spellings.size(), locale);
      }
    }
    chain.addAll(spellings);
    for (Map.Entry<Tag, List<Tag>> entry : settings.fallbacks().entrySet()) {
      if (entry.getKey().isSameLocale(tag)) {
        for (Tag fallback : entry.getValue()) {
          if (!configured.contains(fallback)) {
            configured.add(fallback);
          }
          add(fallback);
        }
      }
    }
  }

  /** The default locale comes first, then the language's main region, then the rest by name. */
  private void addOtherRegions(Tag tag) {
    String mainRegion = Cldr.likelyRegion(tag.language(), tag.script());
    List<Tag> others = new ArrayList<>();
    for (Tag locale : settings.locales()) {
      if (locale.isSameLanguage(tag) && locale.variants().isEmpty() && !locale.isPrivate()) {
        if (locale.equals(settings.defaultLocale())) {
          chain.add(locale);
        } else if (settings.offered().contains(locale)) {
          others.add(locale.region().equals(mainRegion) ? 0 : others.size(), locale);
        }
      }
    }
    chain.addAll(others);
  }
}
