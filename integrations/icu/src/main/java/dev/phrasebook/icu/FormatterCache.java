package dev.phrasebook.icu;

import com.ibm.icu.util.ULocale;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The formatters of one format, by locale and argument. Any thread may use it. */
final class FormatterCache<F> {
  /** Requests choose their locales, so there is no end to them. */
  static final int LIMIT = 1024;

  private record Key(Locale locale, String argument) {}

  private final Map<Key, F> formatters = new ConcurrentHashMap<>();
  private final BiFunction<ULocale, String, F> factory;

  FormatterCache(BiFunction<ULocale, String, F> factory) {
    this.factory = factory;
  }

  FormatterCache(Function<ULocale, F> factory) {
    this((locale, argument) -> factory.apply(locale));
  }

  F get(Locale locale) {
    return get(locale, "");
  }

  F get(Locale locale, String argument) {
    Key key = new Key(locale, argument);
    F formatter = formatters.get(key);
    if (formatter == null) {
      formatter = factory.apply(forIcu(locale), argument);
      if (formatters.size() >= LIMIT) {
        formatters.clear();
      }
      formatters.put(key, formatter);
    }
    return formatter;
  }

  /** Chooses the calendar and digits of the runtime's formats, which may share the sentence. */
  private static ULocale forIcu(Locale locale) {
    ULocale icu = ULocale.forLocale(locale).setKeywordValue("calendar", "gregorian");
    return icu.getKeywordValue("numbers") == null ? icu.setKeywordValue("numbers", "latn") : icu;
  }
}
