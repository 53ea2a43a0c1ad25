package dev.phrasebook.cli.exchange;

import dev.phrasebook.internal.locale.Tag;
import java.util.Map;
import java.util.Set;

/**
 * Compares locales as translation platforms name them. CLDR's likely script and region decide, but
 * for the few codes that Crowdin means otherwise: nothing in {@code ar-SA} itself shows that it is
 * plain Arabic, while {@code de-AT} is not plain German.
 */
public final class PlatformCodes {
  /** Codes whose region stands for a script. */
  private static final Map<String, String> SCRIPTS = Map.of("sr-sp", "sr", "sr-cs", "sr-Latn");

  /** Codes of a whole language, whose region is not the one that CLDR finds most likely. */
  private static final Set<String> WHOLE_LANGUAGES =
      Set.of("ar-sa", "bo-bt", "ckb-ir", "ff-za", "ha-hg", "os-se", "pt-pt", "sw-ke", "ti-er");

  private PlatformCodes() {}

  /** Returns the locale that a code means, such as {@code sr-Latn} for {@code sr-CS}. */
  public static Tag meaning(Tag code) {
    String meant = SCRIPTS.get(code.id());
    return meant == null ? code : Tag.of(meant);
  }

  /** Whether both mean one locale. */
  public static boolean isSameLocale(Tag one, Tag other) {
    return meaning(one).isSameLocale(meaning(other));
  }

  /** Whether both mean one language in one script. */
  public static boolean isSameLanguage(Tag one, Tag other) {
    return meaning(one).isSameLanguage(meaning(other));
  }

  /** Tools write {@code de-DE} for {@code de}, but a folder may well have both. */
  public static boolean mayBeOne(Tag one, Tag other) {
    String region = meaning(one).likelyRegion();
    String otherRegion = meaning(other).likelyRegion();
    return isSameLanguage(one, other)
        && one.isStandard()
        && other.isStandard()
        && (region.equals(otherRegion)
            || region.isEmpty()
            || otherRegion.isEmpty()
            || (WHOLE_LANGUAGES.contains(one.id()) && covers(other, one))
            || (WHOLE_LANGUAGES.contains(other.id()) && covers(one, other)));
  }

  /** Whether a code is a language alone, which platforms write for any script and region of it. */
  public static boolean isBare(Tag code) {
    return !code.id().contains("-");
  }

  /** Whether one code says the same as another, or only less. */
  static boolean covers(Tag wide, Tag narrow) {
    if (isBare(wide)) {
      return wide.language().equals(narrow.language());
    }
    boolean onlyScript = wide.isStandard() && wide.toLocale().getCountry().isEmpty();
    return isSameLocale(wide, narrow)
        || narrow.id().startsWith(wide.id() + "-")
        || (onlyScript && isSameLanguage(wide, narrow));
  }
}
