package dev.phrasebook.analysis.check;

import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Fault;
import java.util.ArrayList;
import java.util.List;

/**
 * The warnings about one message. They never keep it from being served, so the runtime lacks them.
 */
public final class Warnings {
  private Warnings() {}

  /** Returns what is likely wrong with a message that has no faults, and may be served. */
  public static List<Fault> of(CandidateMessage candidate) {
    List<Fault> warnings = new ArrayList<>(DroppedPlaceholders.check(candidate));
    // A form that shows {count} as text has been told so, and need not hear that it lacks a count.
    List<String> warned =
        warnings.stream().filter(fault -> !fault.culprit().isEmpty()).map(Fault::form).toList();
    PluralWarnings.check(candidate).stream()
        .filter(fault -> !warned.contains(fault.form()))
        .forEach(warnings::add);
    return warnings;
  }
}
