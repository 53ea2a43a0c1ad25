package dev.phrasebook;

import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * One step in the history of an override.
 *
 * @param time when it was made, by the clock of the instance that made it
 * @param author who made it, or empty if that is not known
 * @param before the {@linkplain Wording#forms forms} that it replaced; none if there was no
 *     override
 * @param after the forms that it stored; none if it took the override away
 */
public record Edit(
    Instant time, String author, Map<String, String> before, Map<String, String> after) {
  /** Copies the forms. */
  public Edit {
    before = Collections.unmodifiableMap(new TreeMap<>(before));
    after = Collections.unmodifiableMap(new TreeMap<>(after));
  }
}
