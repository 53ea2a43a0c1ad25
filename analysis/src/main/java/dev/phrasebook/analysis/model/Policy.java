package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.util.List;
import java.util.Map;

/**
 * What the settings say about checks.
 *
 * @param levels the levels that differ from the usual ones
 * @param ignored for a check, the keys that it skips, with or without their locale
 */
public record Policy(Map<Check, Check.Level> levels, Map<Check, List<KeyPattern>> ignored) {
  /** Every check at its usual level. */
  public static final Policy USUAL = new Policy(Map.of(), Map.of());

  /** The level of a check. */
  public Check.Level level(Check check) {
    return levels.getOrDefault(check, check.defaultLevel());
  }

  /** Whether the settings turn this check off, entirely or for this key. */
  public boolean silences(Check check, Tag locale, String key) {
    return level(check) == Check.Level.OFF || ignores(check, locale, key);
  }

  /** Whether one of the check's {@code ignore} patterns matches this key. */
  public boolean ignores(Check check, Tag locale, String key) {
    for (KeyPattern pattern : ignored.getOrDefault(check, List.of())) {
      if (pattern.matches(key) || pattern.matches(locale + "." + key)) {
        return true;
      }
    }
    return false;
  }
}
