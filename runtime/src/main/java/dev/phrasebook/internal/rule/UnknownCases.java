package dev.phrasebook.internal.rule;

import dev.phrasebook.internal.message.Select;
import java.util.List;

/** A translation of a select may leave cases out, but no caller could reach one that it adds. */
final class UnknownCases {
  private UnknownCases() {}

  static void check(CandidateMessage candidate, Select select, List<Fault> faults) {
    List<String> known = candidate.signature().cases();
    for (String name : select.cases().keySet()) {
      if (!known.contains(name) && !Select.CATCH_ALLS.contains(name)) {
        faults.add(
            new Fault(
                Check.SHAPE_MISMATCH,
                name,
                "",
                "is not a case in "
                    + candidate.defaultLocale()
                    + ". Use "
                    + String.join(", ", known)
                    + (known.contains("other") ? "." : " or other.")
                    + Spelling.suggestion(name, known)));
      }
    }
  }
}
