package dev.phrasebook.code.read;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.phrasebook.analysis.uses.CallArguments;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;

/**
 * How strings, translators and bundles move through a module. A slot is a variable, a method for
 * its result, or an exception class for its message. A sink is a place that takes a string as a
 * key, or as no key. Classes add to the graph in any order, and it is searched from the sinks back
 * to the literals, so the time is linear.
 */
final class Flow {
  /** Recursion could make ever longer keys. */
  private static final int MOST_VISITS = 64;

  /**
   * The state of the search.
   *
   * @param outer what is added to the slot's value on its way to the sink
   * @param inResult within a result, parameters belong to other calls as well
   */
  private record Visit(Affixes outer, Demand demand, boolean settled, boolean inResult) {}

  private record Step(Origin origin, Visit visit) {}

  private final Map<Element, List<Origin>> assigned = new LinkedHashMap<>();
  private final Map<Element, Need> weakened = new HashMap<>();
  private final Set<String> testedTexts = new HashSet<>();
  private final Deque<Step> pending = new ArrayDeque<>();

  /** For an argument, the arrays and maps of its call, by the positions of their parameters. */
  private final Map<Tree, Map<Integer, CallArguments>> passedBeside = new HashMap<>();

  void assign(Element slot, List<Origin> values) {
    if (!values.isEmpty()) {
      assigned.computeIfAbsent(slot, unused -> new ArrayList<>()).addAll(values);
    }
  }

  void passBeside(List<Origin> values, Map<Integer, CallArguments> others) {
    values.forEach(value -> passedBeside.put(value.place().getLeaf(), others));
  }

  void sink(List<Origin> values, Demand demand, boolean settled) {
    values.forEach(
        value -> pending.add(new Step(value, new Visit(Affixes.NONE, demand, settled, false))));
  }

  /**
   * Notes that the code tests, changes or stores a value, so that it may not reach a sink as it is.
   */
  void weaken(Origin value, Need need) {
    if (value.slot() != null) {
      weakened.merge(value.slot(), need, Need::atMost);
    } else {
      testedTexts.add(value.affixes().before());
    }
  }

  /** What is assigned to each slot. */
  Map<Element, List<Origin>> assigned() {
    return assigned;
  }

  /**
   * Returns the origins behind some others that have no slot, or one that nothing is assigned to.
   */
  List<Origin> ends(List<Origin> starts) {
    List<Origin> ends = new ArrayList<>();
    Map<Element, Affixes> seen = new HashMap<>();
    for (Deque<Origin> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
      Origin origin = open.remove();
      List<Origin> values = assigned.get(origin.slot());
      if (values == null) {
        ends.add(origin);
        continue;
      }
      Affixes earlier = seen.putIfAbsent(origin.slot(), origin.affixes());
      if (earlier == null) {
        values.forEach(value -> open.add(value.within(origin.affixes())));
      } else if (!earlier.equals(origin.affixes())) {
        ends.add(origin);
      }
    }
    return ends;
  }

  /** Returns what reaches the sinks that were added since the last call. */
  List<Arrival> solve() {
    List<Arrival> arrivals = new ArrayList<>();
    Map<Element, Set<Visit>> visits = new HashMap<>();
    while (!pending.isEmpty()) {
      Step step = pending.remove();
      Origin origin = step.origin();
      Element slot = origin.slot();
      Visit visit = step.visit();
      Affixes affixes = visit.outer().around(origin.affixes());
      if (slot == null) {
        arrivals.add(
            arrival(step, origin.affixes().before(), affixes.before() + affixes.after(), affixes));
      } else if (assigned.containsKey(slot)) {
        Set<Visit> seen = visits.computeIfAbsent(slot, unused -> new HashSet<>());
        Visit here = new Visit(affixes, visit.demand(), visit.settled(), visit.inResult());
        if (seen.size() < MOST_VISITS && seen.add(here)) {
          follow(slot, here);
        }
      } else if (slot instanceof VariableElement variable
          && variable.getConstantValue() instanceof String compiledEarlier) {
        arrivals.add(
            arrival(
                step,
                compiledEarlier,
                affixes.before() + compiledEarlier + affixes.after(),
                affixes));
      }
    }
    return arrivals;
  }

  private void follow(Element slot, Visit visit) {
    ElementKind kind = slot.getKind();
    if (kind == ElementKind.PARAMETER && visit.inResult()) {
      return;
    }
    boolean inResult =
        kind == ElementKind.METHOD || (kind == ElementKind.LOCAL_VARIABLE && visit.inResult());
    Demand demand = visit.demand().atMost(weakened.getOrDefault(slot, Need.MARKED));
    for (Origin value : assigned.getOrDefault(slot, List.of())) {
      Demand next = demand.with(arguments(demand.arguments(), slot, value));
      pending.add(new Step(value, new Visit(visit.outer(), next, visit.settled(), inResult)));
    }
  }

  /** Arguments stay with a key only while it is handed from call to call. */
  private CallArguments arguments(CallArguments given, Element slot, Origin value) {
    if (slot.getKind() == ElementKind.PARAMETER) {
      Tree argument = value.place().getLeaf();
      // A method's tree stands for the parameter of the method that it overrides.
      return given instanceof CallArguments.Forwarded forwarded && !(argument instanceof MethodTree)
          ? passedBeside
              .getOrDefault(argument, Map.of())
              .getOrDefault(forwarded.parameter(), CallArguments.UNKNOWN)
          : given;
    }
    boolean isConstant =
        slot instanceof VariableElement variable && variable.getConstantValue() != null;
    return isConstant ? given : CallArguments.UNKNOWN;
  }

  private Arrival arrival(Step step, String written, String key, Affixes affixes) {
    Demand demand = step.visit().demand();
    boolean isTested = demand.need() != Need.MARKED && testedTexts.contains(key);
    return new Arrival(
        step.origin().place(),
        written,
        step.visit().outer().before()
            + (step.origin().slot() == null ? "" : step.origin().affixes().before()),
        new KeyText(key, affixes.whole()),
        isTested ? demand.atMost(Need.LIKELY) : demand,
        step.visit().settled());
  }
}
