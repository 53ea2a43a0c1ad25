package dev.phrasebook.processor;

import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.uses.Arguments;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUsage;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.UseChecker;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Plural;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The keys that one class names in strings. A null scope is one that cannot be seen. */
final class JavaUses {
  private record Demand(String key, Arguments arguments, TreePath place) {}

  private final KeyIndex index;
  private final KeyUsage usage;
  private final List<Demand> demands = new ArrayList<>();
  private final Set<String> tested = new HashSet<>();

  JavaUses(KeyIndex index, KeyUsage usage) {
    this.index = index;
    this.usage = usage;
  }

  /** Notes a key that has to exist. */
  void required(@Nullable String scope, Values.Text key, Arguments arguments, TreePath place) {
    optional(scope, key);
    if (scope == null || !key.whole()) {
      return;
    }
    String whole = Keys.normalize(Keys.join(scope, key.start()));
    boolean mayCount =
        arguments instanceof Arguments.Named named
            ? named.names().contains(Plural.COUNT)
            : arguments instanceof Arguments.Unknown;
    if (mayCount && !index.has(whole) && index.has(whole + ".other")) {
      below(scope, key); // With a count, a namespace that has such forms is a plural.
    } else {
      demands.add(new Demand(whole, withoutSpare(whole, arguments, Plural.COUNT::equals), place));
    }
  }

  /** Notes a key that has to exist, and takes what it needs from arguments that others share. */
  void requiredAmong(@Nullable String scope, Values.Text key, Arguments shared, TreePath place) {
    String whole = Keys.normalize(Keys.join(scope == null ? "" : scope, key.start()));
    boolean known = index.has(whole);
    required(scope, key, known ? withoutSpare(whole, shared, name -> true) : shared, place);
  }

  /** Notes a key that may be missing. */
  void optional(@Nullable String scope, Values.Text key) {
    String start = scope == null || scope.isEmpty() ? key.start() : scope + "." + key.start();
    KeyUse use =
        key.whole()
            ? new KeyUse(
                Keys.normalize(start), KeyUse.Kind.OPTIONAL, Arguments.UNKNOWN, false, null)
            : new KeyUse(start, KeyUse.Kind.PREFIX, Arguments.UNKNOWN, false, null);
    if (scope == null) {
      usage.addInAnyScope(use);
    } else {
      usage.add(use);
    }
  }

  /** Notes a key and all that is below it. */
  void below(@Nullable String scope, Values.Text key) {
    optional(scope, key);
    if (key.whole()) {
      optional(scope, new Values.Text(key.start().isEmpty() ? "" : key.start() + ".", false));
    }
  }

  /** Notes that the class asks whether a key exists, and so is ready for its absence. */
  void tested(@Nullable String scope, Values.Text key) {
    optional(scope, key);
    if (scope != null && key.whole()) {
      tested.add(Keys.normalize(Keys.join(scope, key.start())));
    }
  }

  void check(UseChecker checker, BiConsumer<Finding, TreePath> reporter) {
    for (Demand demand : demands) {
      if (index.has(demand.key()) || Keys.lineage(demand.key()).noneMatch(tested::contains)) {
        checker
            .check(KeyUse.required(demand.key(), demand.arguments()))
            .forEach(finding -> reporter.accept(finding, demand.place()));
      }
    }
  }

  /** Leaves out the names that a message does not take, where it is no mistake to give them. */
  private Arguments withoutSpare(String key, Arguments arguments, Predicate<String> harmless) {
    KeyIndex.Parameters parameters = index.parameters().get(key);
    if (parameters == null || !(arguments instanceof Arguments.Named named)) {
      return arguments;
    }
    List<String> needed = parameters.names();
    return new Arguments.Named(
        named.names().stream()
            .filter(name -> needed.contains(name) || !harmless.test(name))
            .toList());
  }
}
