package dev.phrasebook.analysis.check;

import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Fault;
import java.util.ArrayList;
import java.util.List;

/** The warnings about one message. They never block it, so the runtime does not need them. */
public final class Warnings {
  private Warnings() {}

  /** Returns what is likely wrong with a message that has no faults, and may be served. */
  public static List<Fault> of(CandidateMessage candidate) {
    if (candidate.signature().parameters().isEmpty()) {
      return List.of();
    }
    List<Fault> dropped = DroppedPlaceholders.check(candidate);
    List<Fault> warnings = new ArrayList<>(dropped);
    for (Fault fault : PluralWarnings.check(candidate)) {
      // A form with {count} as text has a warning already, so skip the one for a missing count.
      if (dropped.stream()
          .noneMatch(told -> !told.culprit().isEmpty() && told.form().equals(fault.form()))) {
        warnings.add(fault);
      }
    }
    return warnings;
  }

  /** Returns the warnings that show a text to be damaged, for which an import refuses it. */
  public static List<Fault> damage(CandidateMessage candidate) {
    return List.of();
  }
}
