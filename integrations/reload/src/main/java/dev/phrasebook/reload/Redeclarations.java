package dev.phrasebook.reload;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Signature;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Notices a changed {@code @format} or {@code @ordinal}. Texts that were written for it would be
 * shown by the compiled rules, for which a key's first reading stands.
 */
final class Redeclarations {
  private final Map<String, Signature> first = new HashMap<>();
  private Set<String> logged = Set.of();

  /** Returns the keys that must wait for a build, and logs each once. */
  Set<String> in(Analysis analysis) {
    Set<String> changed = new HashSet<>();
    for (String key : analysis.messages(analysis.defaultLocale()).keySet()) {
      Signature present = analysis.signature(key);
      if (differ(first.computeIfAbsent(key, unused -> present), present)) {
        changed.add(key);
        if (!logged.contains(key)) {
          ReloadLog.warn(
              key + " has a changed @format or @ordinal, and keeps its texts until a build.");
        }
      }
    }
    logged = changed;
    return changed;
  }

  private static boolean differ(Signature before, Signature after) {
    for (Parameter parameter : after.parameters()) {
      int index = before.indexOf(parameter.name());
      if (index >= 0
          && !Objects.equals(before.parameters().get(index).format(), parameter.format())) {
        return true;
      }
    }
    return before.ordinal() != after.ordinal() || !before.fixedParts().equals(after.fixedParts());
  }
}
