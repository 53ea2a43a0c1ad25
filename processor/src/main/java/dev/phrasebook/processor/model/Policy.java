package dev.phrasebook.processor.model;

import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What the settings say about checks.
 *
 * @param levels the levels that differ from the usual ones
 * @param ignored for a check, the keys that it passes over, with or without their locale
 */
public record Policy(Map<Check, Check.Level> levels, Map<Check, List<Pattern>> ignored) {
  /** Every check at its usual level. */
  public static final Policy USUAL = new Policy(Map.of(), Map.of());

  /** Whether the settings ask to hear nothing of this check for this key. */
  public boolean silences(Check check, Tag locale, String key) {
    return levels.getOrDefault(check, check.defaultLevel()) == Check.Level.OFF
        || ignores(check, locale, key);
  }

  /** Whether one of the check's {@code ignore} patterns matches this key. */
  public boolean ignores(Check check, Tag locale, String key) {
    for (Pattern pattern : ignored.getOrDefault(check, List.of())) {
      if (pattern.matcher(key).matches() || pattern.matcher(locale + "." + key).matches()) {
        return true;
      }
    }
    return false;
  }
}
