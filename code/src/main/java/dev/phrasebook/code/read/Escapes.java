package dev.phrasebook.code.read;

import com.sun.source.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Finds the strings that also go where the flow does not follow, and so may be more than keys. */
final class Escapes {
  private final List<Origin> reads = new ArrayList<>();
  private final Set<Tree> followed = new HashSet<>();
  private final Set<Element> declared = new HashSet<>();

  /** Notes a literal, or a use of a slot's value. */
  void read(Origin value) {
    reads.add(value);
  }

  /** Notes that the flow knows what becomes of these. */
  void follow(List<Origin> values) {
    values.forEach(value -> followed.add(value.place().getLeaf()));
  }

  /** Notes a slot whose uses are all in the sources. */
  void declare(Element slot) {
    declared.add(slot);
  }

  /** Returns the literals that escape. */
  Set<Tree> in(Flow flow) {
    Deque<Origin> open = new ArrayDeque<>();
    Set<Element> used = new HashSet<>();
    for (Origin read : reads) {
      used.add(read.slot());
      if (!followed.contains(read.place().getLeaf())) {
        open.add(read);
      }
    }
    flow.assigned()
        .forEach(
            (slot, values) -> {
              // A framework calls a method that nothing else does, as it does a controller for its
              // view.
              if (slot.getKind() == ElementKind.METHOD
                  ? !used.contains(slot)
                  : !declared.contains(slot)) {
                open.addAll(values);
              }
            });
    Set<Tree> literals = new HashSet<>();
    Set<Element> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Origin origin = open.remove();
      if (origin.slot() == null) {
        literals.add(origin.place().getLeaf());
      } else if (seen.add(origin.slot())) {
        open.addAll(flow.assigned().getOrDefault(origin.slot(), List.of()));
      }
    }
    return literals;
  }
}
