package dev.phrasebook.processor;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.uses.UseChecker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The data flow of strings through a module. A slot is a variable, a method for its result, or an
 * exception class for its message. A sink is a place that takes a string as a key, or as no key.
 * Classes add to the graph in any order, and it is solved once, from the sinks back to the
 * literals.
 */
final class KeyFlow {
  /** Recursion could make ever longer keys. */
  private static final int MOST_VISITS = 64;

  /** What a sink makes of a string. Of several that one literal reaches, the first counts. */
  enum Role {
    /** A key that is written at its lookup, and was checked there. */
    CHECKED,
    /** A key, by {@code @MessageKey}. */
    MARKED,
    /** A key that has to exist. */
    KEY,
    /** An error's code, to which Spring may append the object, the field or the type. */
    CODE,
    /** Probably a key, though the code may be ready for other strings. */
    LIKELY,
    /** The name of a property, a file or the like. */
    OTHER
  }

  /** Where a finding goes. Nothing but the position is read, as javac rewrites finished trees. */
  record Site(Tree tree, CompilationUnitTree file) {
    static Site of(TreePath path) {
      return new Site(path.getLeaf(), path.getCompilationUnit());
    }

    long position(Trees trees) {
      return trees.getSourcePositions().getStartPosition(file, tree);
    }

    void report(Trees trees, Finding finding) {
      trees.printMessage(Reporter.kind(finding.level()), finding.toString(), tree, file);
    }
  }

  /** The prefix and suffix added to a string. Unless it is whole, an unknown rest follows. */
  record Affixes(String before, String after, boolean whole) {
    static final Affixes NONE = new Affixes("", "", true);

    Affixes around(Affixes inner) {
      return new Affixes(
          before + inner.before,
          inner.whole ? inner.after + after : inner.after,
          whole && inner.whole);
    }
  }

  /** A slot's value between affixes. Without a slot, the affixes are all of the text. */
  record Source(@Nullable Element slot, Affixes affixes, Site site) {}

  /** A key, or the start of one, that reaches a sink. */
  record Arrival(Values.Text key, Site site, Role role, UseChecker checker) {}

  /**
   * A step of the search from a sink back to the literals. Within a result, parameters belong to
   * other calls as well.
   */
  private record Step(Source source, Role role, UseChecker checker, boolean inResult) {}

  private record Visit(Affixes affixes, Role role, UseChecker checker, boolean inResult) {}

  private final Map<Element, List<Source>> sources = new HashMap<>();
  private final Set<Element> doubted = new HashSet<>();
  private final Set<String> doubtedTexts = new HashSet<>();
  private final Deque<Step> pending = new ArrayDeque<>();

  void assign(Element slot, List<Source> values) {
    if (!values.isEmpty()) {
      sources.computeIfAbsent(slot, unused -> new ArrayList<>()).addAll(values);
    }
  }

  void sink(List<Source> values, Role role, UseChecker checker) {
    values.forEach(value -> pending.add(new Step(value, role, checker, false)));
  }

  /** Notes that the code tests or changes a value, so that it may not reach a sink as it is. */
  void doubt(Source value) {
    if (value.slot() != null) {
      doubted.add(value.slot());
    } else {
      doubtedTexts.add(value.affixes().before());
    }
  }

  List<Arrival> solve() {
    List<Arrival> arrivals = new ArrayList<>();
    Map<Element, Set<Visit>> visits = new HashMap<>();
    while (!pending.isEmpty()) {
      Step step = pending.remove();
      Element slot = step.source().slot();
      Affixes affixes = step.source().affixes();
      if (slot == null) {
        arrivals.add(arrival(step, ""));
      } else if (sources.containsKey(slot)) {
        Set<Visit> seen = visits.computeIfAbsent(slot, unused -> new HashSet<>());
        if (seen.size() < MOST_VISITS
            && seen.add(new Visit(affixes, step.role(), step.checker(), step.inResult()))) {
          follow(step, slot, sources.get(slot));
        }
      } else if (slot instanceof VariableElement variable
          && variable.getConstantValue() instanceof String compiledEarlier) {
        arrivals.add(arrival(step, compiledEarlier));
      }
    }
    return arrivals;
  }

  private void follow(Step step, Element slot, List<Source> values) {
    ElementKind kind = slot.getKind();
    if (kind == ElementKind.PARAMETER && step.inResult()) {
      return;
    }
    boolean inResult =
        kind == ElementKind.METHOD || (kind == ElementKind.LOCAL_VARIABLE && step.inResult());
    Role role = doubted.contains(slot) ? weakened(step.role()) : step.role();
    for (Source value : values) {
      Affixes affixes = step.source().affixes().around(value.affixes());
      pending.add(
          new Step(
              new Source(value.slot(), affixes, value.site()), role, step.checker(), inResult));
    }
  }

  private Arrival arrival(Step step, String value) {
    Affixes affixes = step.source().affixes();
    String key = affixes.before() + value + affixes.after();
    boolean isTested = step.role() != Role.MARKED && doubtedTexts.contains(key);
    return new Arrival(
        new Values.Text(key, affixes.whole()),
        step.source().site(),
        isTested ? weakened(step.role()) : step.role(),
        step.checker());
  }

  private static Role weakened(Role role) {
    return role == Role.CHECKED || role == Role.OTHER ? role : Role.LIKELY;
  }
}
