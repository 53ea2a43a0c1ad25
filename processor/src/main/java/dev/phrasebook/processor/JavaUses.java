package dev.phrasebook.processor;

import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.uses.CallArguments;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUsage;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.UseChecker;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.processor.KeyFlow.Affixes;
import dev.phrasebook.processor.KeyFlow.Role;
import dev.phrasebook.processor.KeyFlow.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The keys that one class names in strings. A null scope is unknown at compile time. */
final class JavaUses {
  /** The rules for the catalogue's own translator, and for what may mean any catalogue. */
  record Checkers(UseChecker own, UseChecker shared) {}

  private record Demand(String key, CallArguments arguments, TreePath place, UseChecker checker) {}

  private final KeyIndex index;
  private final KeyUsage usage;
  private final Checkers checkers;
  private final KeyFlow flow;
  private final Sources sources;
  private final List<Demand> demands = new ArrayList<>();
  private final Set<String> tested = new HashSet<>();

  JavaUses(KeyIndex index, KeyUsage usage, Checkers checkers, KeyFlow flow, Sources sources) {
    this.checkers = checkers;
    this.flow = flow;
    this.sources = sources;
    this.index = index;
    this.usage = usage;
  }

  /** Records an expression as a sink for the strings that reach it. */
  void takes(TreePath expression, Role role) {
    flow.sink(sources.of(expression), role, checkers.shared());
  }

  boolean defines(String key) {
    return index.defines(key);
  }

  /** Notes a key that a translator has to have. */
  void required(@Nullable String scope, Values.Text key, CallArguments arguments, TreePath place) {
    required(scope, key, arguments, place, checkers.own());
  }

  /** Notes a key that any catalogue or bundle has to have. */
  void requiredAnywhere(Values.Text key, CallArguments arguments, TreePath place) {
    required("", key, arguments, place, checkers.shared());
  }

  private void required(
      @Nullable String scope,
      Values.Text key,
      CallArguments arguments,
      TreePath place,
      UseChecker checker) {
    optional(scope, key);
    if (scope == null) {
      takes(place, Role.LIKELY);
    } else {
      Affixes scoped = new Affixes(scope.isEmpty() ? "" : scope + ".", "", true);
      flow.sink(sources.of(place, scoped), key.whole() ? Role.CHECKED : Role.KEY, checker);
    }
    if (scope == null || !key.whole()) {
      return;
    }
    String whole = Keys.normalize(Keys.join(scope, key.start()));
    boolean mayCount =
        arguments instanceof CallArguments.Named named
            ? named.names().contains(Plural.COUNT)
            : arguments instanceof CallArguments.Unknown;
    if (mayCount && !index.has(whole) && index.has(whole + ".other")) {
      below(scope, key); // With a count, a namespace that has such forms is a plural.
    } else {
      demands.add(
          new Demand(whole, withoutSpare(whole, arguments, Plural.COUNT::equals), place, checker));
    }
  }

  /** Returns what a key needs of the arguments that others share. */
  CallArguments among(@Nullable String scope, Values.Text key, CallArguments shared) {
    String whole = Keys.normalize(Keys.join(scope == null ? "" : scope, key.start()));
    return withoutSpare(whole, shared, name -> true);
  }

  /** Notes a key that may be missing. */
  void optional(@Nullable String scope, Values.Text key) {
    String start = scope == null || scope.isEmpty() ? key.start() : scope + "." + key.start();
    KeyUse use =
        key.whole()
            ? KeyUse.possible(Keys.normalize(start), KeyUse.Kind.OPTIONAL)
            : KeyUse.possible(start, KeyUse.Kind.PREFIX);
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

  void check(BiConsumer<Finding, Site> reporter) {
    for (Demand demand : demands) {
      if (index.has(demand.key()) || Keys.lineage(demand.key()).noneMatch(tested::contains)) {
        demand
            .checker()
            .check(KeyUse.required(demand.key(), demand.arguments()))
            .forEach(finding -> reporter.accept(finding, Site.of(demand.place())));
      }
    }
  }

  /** Drops the arguments that a message does not take, for calls that may pass extra ones. */
  private CallArguments withoutSpare(
      String key, CallArguments arguments, Predicate<String> harmless) {
    KeyIndex.Parameters parameters = index.parameters().get(key);
    if (parameters == null || !(arguments instanceof CallArguments.Named named)) {
      return arguments;
    }
    List<String> needed = parameters.names();
    return new CallArguments.Named(
        named.names().stream()
            .filter(name -> needed.contains(name) || !harmless.test(name))
            .toList());
  }
}
