package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Checks that the cases of a select match the constants of the application's enum. */
final class EnumCases {
  private static final String OTHER = "other";

  private EnumCases() {}

  static void check(
      Tag tag,
      String key,
      Entry.Group select,
      String type,
      List<String> constants,
      Findings findings) {
    List<String> cases = List.copyOf(select.children().keySet());
    Set<String> matched = new LinkedHashSet<>(Set.of(OTHER));
    List<String> lacking = new ArrayList<>();
    for (String constant : constants) {
      String name = Select.caseOfConstant(cases, constant);
      if (name == null) {
        lacking.add(constant);
      } else {
        matched.add(name);
      }
    }
    if (!lacking.isEmpty() && !cases.contains(OTHER)) {
      findings.entry(
          Check.ENUM_MISMATCH,
          tag,
          key,
          select.origin().keyPlace(),
          "has no text for %s of %s. Add a case for each, or the case other."
              .formatted(String.join(", ", lacking), type));
    }
    select
        .children()
        .forEach(
            (name, entry) -> {
              if (!matched.contains(name)) {
                findings.entry(
                    Check.ENUM_MISMATCH,
                    tag,
                    Keys.join(key, name),
                    entry.origin().keyPlace(),
                    "is the case of no constant of %s. Rename or delete it.%s"
                        .formatted(
                            type, Spelling.suggestion(name.toUpperCase(Locale.ROOT), lacking)));
              }
            });
  }
}
