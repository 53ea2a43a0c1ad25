package dev.phrasebook.internal.format;

import dev.phrasebook.internal.catalog.FallbackDepth;
import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Template;
import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What formats read from a catalogue, for one locale. Data such as month names and separators must
 * be of the locale's own language, while words may fall back as any message does.
 */
public final class LocaleData {
  /** Each with one of its regions. */
  private static final Map<String, String> JDK_LANGUAGES = new HashMap<>();

  static {
    for (Locale locale : DecimalFormatSymbols.getAvailableLocales()) {
      JDK_LANGUAGES.merge(
          locale.getLanguage(),
          locale.getCountry(),
          BinaryOperator.maxBy(Comparator.naturalOrder()));
    }
  }

  private final Table own;
  private final Table all;
  private final Locale jdk;

  /** Starts on a locale. One that the JDK does not know has only its fallbacks to go by. */
  public LocaleData(Snapshot snapshot, Tag tag) {
    Locale locale = (snapshot.isPseudo(tag) ? snapshot.settings().defaultLocale() : tag).toLocale();
    boolean known = isKnownToJdk(locale);
    all = snapshot.table(tag, FallbackDepth.ALL);
    own = known ? snapshot.table(tag, FallbackDepth.LANGUAGE) : all;
    jdk = known ? locale : Locale.US;
  }

  /** Whether the JDK has data for a locale's language. */
  public static boolean isKnownToJdk(Locale locale) {
    return !locale.getLanguage().isEmpty() && JDK_LANGUAGES.containsKey(locale.getLanguage());
  }

  /** Returns the region of a language that has just one. */
  static String onlyRegion(String language) {
    return JDK_LANGUAGES.getOrDefault(language, "");
  }

  /** The state of the catalogue that this was made from. */
  public Snapshot snapshot() {
    return all.snapshot();
  }

  /** The locale to ask the JDK for. */
  Locale jdk() {
    return jdk;
  }

  /** Returns a value as it was written in the locale's own language, or null. */
  @Nullable String own(String key) {
    return source(own.find(key));
  }

  /** Returns a value as it was written in any locale of the chain, or null. */
  @Nullable String any(String key) {
    return source(all.find(key));
  }

  /** How many locales of the own language come before the one with a key; all if none has it. */
  int distanceTo(String key) {
    ResolvedMessage found = own.find(key);
    return found == null ? Integer.MAX_VALUE : own.distanceTo(found);
  }

  /** Whether the locale's own language has a key. */
  boolean owns(String key) {
    return own.find(key) != null;
  }

  private static @Nullable String source(@Nullable ResolvedMessage found) {
    return found != null && found.message() instanceof Template text ? text.source() : null;
  }

  /** Returns an item of a list in the locale's own language, counted from the end, or null. */
  @Nullable String ownItem(String key, int fromEnd, int size) {
    ResolvedMessage found = own.find(key);
    if (found != null && found.message() instanceof Items list && list.items().size() >= size) {
      // Rails' lists of months start with an empty item, which people sometimes leave out.
      return list.items().get(list.items().size() - 1 - fromEnd).source();
    }
    return null;
  }

  /** Returns a message in the form for a count, or null. */
  @Nullable String words(String key, Number count) {
    for (ResolvedMessage found = all.find(key); found != null; found = found.next()) {
      Message message = found.message();
      if (message instanceof Plural plural) {
        message = plural.get(plural.formFor(found.origin().rule(), count));
      }
      if (message instanceof Template text && Set.of(Plural.COUNT).containsAll(text.names())) {
        return text.fill(placeholder -> placeholder.show(count));
      }
    }
    return null;
  }
}
