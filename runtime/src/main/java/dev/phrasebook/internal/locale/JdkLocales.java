package dev.phrasebook.internal.locale;

import dev.phrasebook.internal.log.Log;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The locales that the JDK has data for. It caches some kilobytes for every locale that it is asked
 * to format in and never frees them, so it must not be given whatever a request has named.
 */
public final class JdkLocales {
  private static final Map<String, List<Locale>> BY_LANGUAGE = new HashMap<>();

  /** A whole JDK has twice as many. */
  private static final int FEWEST_LANGUAGES = 100;

  private static final AtomicBoolean WARNED = new AtomicBoolean();

  // Even real scripts, digits and regions make too many combinations with real locales.
  private static final LocaleQuota WITH_SCRIPT = new LocaleQuota();
  private static final LocaleQuota WITH_KEYWORDS = new LocaleQuota();

  static {
    for (Locale locale : DecimalFormatSymbols.getAvailableLocales()) {
      BY_LANGUAGE.putIfAbsent(locale.getLanguage(), new ArrayList<>());
      ofLanguage(locale.getLanguage()).add(locale);
    }
  }

  private JdkLocales() {}

  /** Warns once if the locale's data was left out of this Java runtime. */
  public static void warnIfLeftOut(Tag tag) {
    if (BY_LANGUAGE.size() >= FEWEST_LANGUAGES || !Cldr.hasData(tag)) {
      return;
    }
    Locale locale = tag.toLocale();
    boolean onlyAmerican = locale.getLanguage().equals("en") && !has(Locale.UK);
    if ((onlyAmerican ? !has(locale.stripExtensions()) : !hasLanguage(locale))
        && WARNED.compareAndSet(false, true)) {
      Log.warning(
          "This Java runtime has no locale data for "
              + tag
              + ", so numbers and dates follow another locale. Add the module jdk.localedata to a"
              + " jlink image, or -H:+IncludeAllLocales to a native one.");
    }
  }

  /** Whether the JDK has data for a locale's language. */
  public static boolean hasLanguage(Locale locale) {
    return !locale.getLanguage().isEmpty() && BY_LANGUAGE.containsKey(locale.getLanguage());
  }

  /** Whether the JDK has data for exactly this locale. */
  public static boolean has(Locale locale) {
    return ofLanguage(locale.getLanguage()).contains(locale);
  }

  /** Returns the region of a language that has just one. */
  public static String onlyRegion(String language) {
    String region = "";
    for (Locale known : ofLanguage(language)) {
      region = known.getCountry().compareTo(region) > 0 ? known.getCountry() : region;
    }
    return region;
  }

  /** Returns a locale that the JDK formats in as it does in the given one, out of a bounded set. */
  public static Locale nearest(Locale wanted) {
    Locale nearest = Locale.ROOT;
    int best = -1;
    for (Locale known : ofLanguage(wanted.getLanguage())) {
      int likeness = likeness(known, wanted);
      if (likeness > best) {
        nearest = known;
        best = likeness;
      }
    }
    // The variants of th_TH_TH and its like stand for keywords, and a builder refuses them.
    return nearest.equals(wanted) || nearest.getVariant().length() == 2
        ? nearest
        : withKeywords(withScript(nearest, wanted), wanted);
  }

  private static List<Locale> ofLanguage(String language) {
    return BY_LANGUAGE.getOrDefault(language, List.of());
  }

  /** Ranks as the JDK's search for data does. Negative if a part is not the wanted locale's. */
  private static int likeness(Locale known, Locale wanted) {
    return weigh(known.getScript(), wanted.getScript(), 4)
        + weigh(known.getCountry(), wanted.getCountry(), 2)
        + weigh(known.getVariant(), wanted.getVariant(), 1);
  }

  private static int weigh(String known, String wanted, int weight) {
    return known.isEmpty() ? 0 : known.equals(wanted) ? weight : -8;
  }

  /** The JDK has no data for {@code mn-Mong}, but knows that Cyrillic names would not suit it. */
  private static Locale withScript(Locale known, Locale wanted) {
    String script = wanted.getScript().toLowerCase(Locale.ROOT);
    if (script.isEmpty() || !Cldr.isScript(script) || Tag.of(known).script().equals(script)) {
      return known;
    }
    Locale written = new Locale.Builder().setLocale(known).setScript(script).build();
    return WITH_SCRIPT.admits(written) ? written : known;
  }

  private static Locale withKeywords(Locale known, Locale wanted) {
    Locale extended = known;
    for (String key : wanted.getUnicodeLocaleKeys()) {
      String value = wanted.getUnicodeLocaleType(key);
      if (changesFormats(key, value)) {
        extended =
            new Locale.Builder().setLocale(extended).setUnicodeLocaleKeyword(key, value).build();
      }
    }
    return extended.equals(known) || WITH_KEYWORDS.admits(extended) ? extended : known;
  }

  /** Most sets of digits are named after their script. */
  private static boolean changesFormats(String key, String value) {
    return switch (key) {
      case "nu" ->
          (value.length() == 4 && Cldr.isScript(value))
              || value.matches("arabext|fullwide|hanidec|lanatham|mymrshan|mymrtlng|tamldec");
      case "rg" -> value.matches("[a-z]{2}zzzz");
      default -> false;
    };
  }
}
