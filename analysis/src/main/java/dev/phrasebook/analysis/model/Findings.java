package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.rule.Check;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects findings and gives each its level. Reporting an error does not stop the analysis. */
public final class Findings {
  private final Policy policy;
  private final boolean lenient;
  private final List<Finding> all = new ArrayList<>();

  /**
   * Starts an empty report.
   *
   * @param lenient whether errors in entries become warnings
   */
  public Findings(Policy policy, boolean lenient) {
    this.policy = policy;
    this.lenient = lenient;
  }

  /** Starts an empty report with the same rules. A report serves one thread at a time. */
  public Findings blank() {
    return new Findings(policy, lenient);
  }

  /** What the settings say about checks. */
  public Policy policy() {
    return policy;
  }

  /** Reports on one entry. The message follows the full key, as in "de.due uses ...". */
  public void entry(Check check, Tag locale, String key, Place place, String message) {
    if (!policy.silences(check, locale, key)) {
      boolean softened = lenient && check.defaultLevel() == Check.Level.ERROR;
      String fullKey = Keys.join(locale.toString(), key);
      add(
          check,
          softened ? Check.Level.WARNING : check.defaultLevel(),
          fullKey,
          place,
          fullKey + " " + message,
          null);
    }
  }

  /** Reports on a file, a locale or a call. A lenient build does not soften this. */
  public void general(Check check, @Nullable Place place, String message) {
    add(check, check.defaultLevel(), "", place, message, null);
  }

  /** Reports on a folder, as a warning unless the settings give the check a level. */
  public void warning(Check check, String message) {
    add(check, Check.Level.WARNING, "", null, message, null);
  }

  /** Whether a build goes on when an entry fails a check that is usually an error. */
  public boolean tolerates(Check check) {
    return policy.levels().getOrDefault(check, lenient ? Check.Level.WARNING : check.defaultLevel())
        != Check.Level.ERROR;
  }

  /**
   * Reports on some keys of a locale at once. The message follows the locale, as in "de lacks ...".
   */
  public void listing(Check check, Tag locale, List<String> keys, String message) {
    add(
        check,
        check.defaultLevel(),
        "",
        null,
        locale + " " + message,
        new Finding.ListedKey(locale, keys.get(0)));
  }

  /** Adds findings that have their level already. */
  public void addAll(Collection<Finding> findings) {
    all.addAll(findings);
  }

  /** Adds another report's findings, in the order in which they were made. */
  public void addAll(Findings other) {
    all.addAll(other.all);
  }

  private void add(
      Check check,
      Check.Level usual,
      String key,
      @Nullable Place place,
      String message,
      Finding.@Nullable ListedKey firstListed) {
    Check.Level level = policy.levels().getOrDefault(check, usual);
    if (level != Check.Level.OFF) {
      all.add(new Finding(check, level, key, place, message, firstListed));
    }
  }

  /** Everything so far: errors first, and within a level by file and position. */
  public List<Finding> all() {
    Comparator<Place> byPosition =
        Comparator.<Place, Path>comparing(place -> place.source().path())
            .thenComparingInt(Place::offset);
    return all.stream()
        .sorted(
            Comparator.comparing(Finding::level)
                .thenComparing(Finding::place, Comparator.nullsLast(byPosition)))
        .toList();
  }

  /** Whether anything so far fails a build. */
  public boolean hasErrors() {
    return all.stream().anyMatch(finding -> finding.level() == Check.Level.ERROR);
  }
}
