package dev.phrasebook.analysis.check;

import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Fault;
import java.util.ArrayList;
import java.util.List;

/** The warnings about one message. They never block it, so the runtime does not need them. */
public final class Warnings {
  private Warnings() {}

  /** Returns what is likely wrong with a message that has no faults, and may be served. */
  public static List<Fault> of(CandidateMessage candidate) {
    List<Fault> warnings = new ArrayList<>(damage(candidate));
    Signature signature = candidate.signature();
    boolean partMayHoldLink = signature.isHtml() && !signature.fixedParts().isEmpty();
    if (signature.parameters().isEmpty() && !partMayHoldLink) {
      return warnings;
    }
    List<Fault> dropped = DroppedPlaceholders.check(candidate);
    warnings.addAll(dropped);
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
  private static List<Fault> damage(CandidateMessage candidate) {
    List<Fault> faults = new ArrayList<>();
    candidate
        .message()
        .texts()
        .forEach(
            (form, text) -> {
              MarkupMismatch.check(candidate, form, text).ifPresent(faults::add);
              DamagedText.check(candidate, form, text).ifPresent(faults::add);
            });
    return faults;
  }
}
