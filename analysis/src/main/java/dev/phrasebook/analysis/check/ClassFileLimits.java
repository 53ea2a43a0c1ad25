package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.rule.Check;
import java.util.HashSet;
import java.util.Set;

/** Refuses a namespace that no class file can hold, where javac would say "too many constants". */
final class ClassFileLimits {
  /**
   * A class can hold 65,535 constants. The rest are reserved for what every generated class needs.
   */
  private static final int CONSTANTS = 65_000;

  private ClassFileLimits() {}

  static boolean allow(Accessor.Namespace namespace, Findings findings) {
    Set<String> shared = new HashSet<>();
    // The outermost class names every class inside it.
    long constants = namespace.key().isEmpty() ? 3 * classes(namespace) : 0;
    for (Accessor member : namespace.members()) {
      constants += member.hasTwin() ? 1 : 0;
      if (member instanceof Accessor.Leaf leaf) {
        // A count doubles the methods, of which a class holds as many as of constants.
        constants += leaf.hasTwin() && leaf.signature().indexOf(Plural.COUNT) >= 0 ? 2 : 0;
        constants +=
            (leaf.id() > Short.MAX_VALUE ? 2 : 1) + (leaf.signature().cases().isEmpty() ? 0 : 6);
        shared.addAll(leaf.signature().names());
      } else if (allow((Accessor.Namespace) member, findings)) {
        constants += namespace.key().isEmpty() ? 3 : 6;
      } else {
        return false;
      }
    }
    if (constants + shared.size() > CONSTANTS) {
      findings.general(
          Check.LIMIT,
          null,
          (namespace.key().isEmpty() ? "The catalogue" : "The namespace " + namespace.key())
              + " has more keys or namespaces than one Java class can hold. Split it, or give parts of it a @Translations of their own.");
      return false;
    }
    return true;
  }

  private static long classes(Accessor accessor) {
    if (accessor instanceof Accessor.Namespace namespace) {
      return 1 + namespace.members().stream().mapToLong(ClassFileLimits::classes).sum();
    }
    return ((Accessor.Leaf) accessor).signature().cases().isEmpty() ? 0 : 1;
  }
}
