package dev.phrasebook.code.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Finds the parameters and fields that mostly hold keys, whatever is done with them. */
final class KeySlots {
  /** So many of a slot's strings are enough to judge by, and keep the time linear. */
  private static final int SAMPLE = 100;

  private static final int DEEPEST = 200;

  private final Map<Element, List<Origin>> assigned;
  private final Map<Element, Set<String>> strings = new HashMap<>();

  private KeySlots(Map<Element, List<Origin>> assigned) {
    this.assigned = assigned;
  }

  /** Makes a sink of each slot where two or more strings, and most of them, are keys. */
  static void addSinks(Flow flow, Predicate<String> isKey) {
    KeySlots slots = new KeySlots(flow.assigned());
    Map<String, Boolean> known = new HashMap<>();
    flow.assigned()
        .forEach(
            (slot, values) -> {
              if (slot.getKind() == ElementKind.PARAMETER || slot.getKind() == ElementKind.FIELD) {
                Set<String> all = slots.stringsOf(slot, 0);
                long keys =
                    all.stream().filter(text -> known.computeIfAbsent(text, isKey::test)).count();
                if (keys >= 2 && 2 * keys > all.size()) {
                  flow.sink(values, Demand.of(Need.AMONG_KEYS), false);
                }
              }
            });
  }

  /** The strings that reach a slot as they were written. A number or a sign says nothing. */
  private Set<String> stringsOf(Element slot, int depth) {
    Set<String> found = new HashSet<>();
    Set<String> earlier = strings.putIfAbsent(slot, found);
    if (earlier != null) {
      return earlier;
    }
    for (Origin value :
        depth < DEEPEST ? assigned.getOrDefault(slot, List.of()) : List.<Origin>of()) {
      Element from = value.slot();
      if (found.size() >= SAMPLE) {
        break;
      } else if (from == null) {
        if (value.affixes().whole()
            && value.affixes().before().chars().anyMatch(Character::isLetter)) {
          found.add(value.affixes().before());
        }
      } else if (value.affixes().equals(Affixes.NONE)
          && !(slot.getKind() == ElementKind.METHOD && from.getKind() == ElementKind.PARAMETER)) {
        found.addAll(List.copyOf(stringsOf(from, depth + 1)));
      }
    }
    return found;
  }
}
