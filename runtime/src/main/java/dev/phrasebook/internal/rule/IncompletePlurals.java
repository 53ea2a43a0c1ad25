package dev.phrasebook.internal.rule;

import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.message.Plural;
import java.util.List;

/** Every whole count needs a text. */
final class IncompletePlurals {
  private IncompletePlurals() {}

  static void check(CandidateMessage candidate, String form, Plural plural, List<Fault> faults) {
    if (!plural.isPartial()) {
      return;
    }
    if (!candidate.signature().isCounted()) {
      faults.add(
          new Fault(
              Check.INCOMPLETE_PLURAL,
              form,
              "",
              "has plural forms, but callers give no count here, so only other would be used. Add other."));
      return;
    }
    PluralRule rule = candidate.signature().ruleIn(candidate.locale());
    for (long count : rule.samples()) {
      if (plural.get(plural.formFor(rule, count)) == null) {
        String remedy =
            candidate.signature().ordinal() ? ". Add the ordinal form " : ". Add the form ";
        faults.add(
            new Fault(
                Check.INCOMPLETE_PLURAL,
                form,
                "",
                "has no text for the count " + count + remedy + rule.category(count).key() + "."));
        return;
      }
    }
  }
}
