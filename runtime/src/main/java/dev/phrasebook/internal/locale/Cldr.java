package dev.phrasebook.internal.locale;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Answers questions from {@link CldrTables}. The tables are searched as text, so that the first
 * message of a program does not wait for them to be parsed. All subtags are in lower case.
 */
final class Cldr {
  private Cldr() {}

  static boolean isLanguage(String language) {
    return lists(CldrTables.PLURALS, language) || lists(CldrTables.OTHER_LANGUAGES, language);
  }

  static boolean isScript(String script) {
    return lists(CldrTables.ALL_SCRIPTS, script);
  }

  static boolean isRightToLeft(String script) {
    return lists(CldrTables.RIGHT_TO_LEFT_SCRIPTS, script);
  }

  static String likelyScript(String language, String region) {
    String script = valueOf(CldrTables.LIKELY_SCRIPTS, language, region);
    return script == null ? "latn" : script;
  }

  static @Nullable String likelyRegion(String language, String script) {
    return valueOf(CldrTables.LIKELY_REGIONS, language, script);
  }

  /** The parent of {@code language-script[-region]}, where cutting off a subtag gives another. */
  static @Nullable String parent(String tag) {
    return valueOf(CldrTables.PARENTS, tag);
  }

  /** The plural rules in CLDR's syntax; English ones for an unknown language. */
  static String pluralRules(String language, String region) {
    String rules = valueOf(CldrTables.PLURALS, language, region);
    return rules == null ? requireNonNull(valueOf(CldrTables.PLURALS, "en")) : rules;
  }

  static String ordinalRules(String language) {
    String rules = valueOf(CldrTables.ORDINALS, language);
    return rules == null ? "" : rules;
  }

  private static @Nullable String valueOf(String table, String language, String subtag) {
    String specific = valueOf(table, String.join("-", language, subtag));
    return specific == null ? valueOf(table, language) : specific;
  }

  /** A row reads {@code |key|key|...|value}, and ends with a line break. */
  private static @Nullable String valueOf(String table, String key) {
    int at = indexOf(table, key);
    if (at < 0) {
      return null;
    }
    int end = table.indexOf('\n', at);
    return table.substring(table.lastIndexOf('|', end) + 1, end);
  }

  private static boolean lists(String table, String key) {
    return indexOf(table, key) >= 0;
  }

  private static int indexOf(String table, String key) {
    return key.indexOf('|') >= 0 ? -1 : table.indexOf(String.join(key, "|", "|"));
  }
}
