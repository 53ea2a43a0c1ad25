package dev.phrasebook.analysis.check;

import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Fault;
import dev.phrasebook.internal.rule.MalformedPlaceholders;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds harmless faults that a translation has only because its source text has them too. */
final class InheritedFaults {
  private InheritedFaults() {}

  static boolean isShared(Fault fault, CandidateMessage candidate) {
    Message original = candidate.original();
    if (original == null) {
      return false;
    }
    return switch (fault.check()) {
      case MALFORMED_PLACEHOLDER -> {
        Template text = candidate.message().texts().get(fault.form());
        Set<String> theirs =
            original.texts().values().stream()
                .flatMap(each -> MalformedPlaceholders.names(candidate, each).stream())
                .collect(Collectors.toSet());
        yield text != null && theirs.containsAll(MalformedPlaceholders.names(candidate, text));
      }
      case INCOMPLETE_PLURAL ->
          new CandidateMessage(
                  original,
                  candidate.defaultLocale(),
                  candidate.signature(),
                  original,
                  candidate.defaultLocale())
              .faults().stream()
                  .anyMatch(its -> its.check() == fault.check() && its.form().equals(fault.form()));
      default -> false;
    };
  }

  /** Names the settings that allow a fault; empty if the source text does not have the fault. */
  static String advice(Fault fault, CandidateMessage candidate) {
    boolean translation = !candidate.locale().equals(candidate.defaultLocale());
    if (translation ? !isShared(fault, candidate) : fault.check() != Check.MALFORMED_PLACEHOLDER) {
      return "";
    }
    return (translation
            ? " A lenient build keeps it, since " + candidate.defaultLocale() + " has the same."
            : "")
        + " If it is meant, put ignore: {"
        + fault.check().id()
        + ": ["
        + candidate.signature().key()
        + "]} in locale.yml.";
  }
}
