package dev.phrasebook.cli;

import com.github.difflib.algorithm.Change;
import com.github.difflib.patch.DeltaType;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A patience diff: it matches the lines that can be told apart, and then the stretches between
 * them. The library's own takes time by the square of the number of changed lines.
 */
final class LineDiff {
  /** A line's index in both texts, and the match before it. */
  private record Match(int before, int after, @Nullable Match previous) {}

  private final List<String> before;
  private final List<String> after;
  private final List<Change> changes = new ArrayList<>();

  private LineDiff(List<String> before, List<String> after) {
    this.before = before;
    this.after = after;
  }

  static Patch<String> of(List<String> before, List<String> after) {
    LineDiff diff = new LineDiff(before, after);
    diff.compare(new Match(-1, -1, null), new Match(before.size(), after.size(), null));
    return Patch.generate(before, after, diff.changes);
  }

  /** Adds the changes between two matches. */
  private void compare(Match start, Match end) {
    Map<String, List<Integer>> old = indexes(before, start.before() + 1, end.before());
    Map<String, List<Integer>> now = indexes(after, start.after() + 1, end.after());
    Map<Integer, Integer> pairs = pairs(old, now, true);
    if (pairs.isEmpty()) {
      pairs = pairs(old, now, false);
    }
    if (!pairs.isEmpty()) {
      Match next = end;
      for (Match match = longestRun(start, pairs); match != null; match = match.previous()) {
        compare(new Match(match.before(), match.after(), null), next);
        next = match;
      }
    } else if (!old.isEmpty() || !now.isEmpty()) {
      changes.add(
          new Change(
              DeltaType.CHANGE, start.before() + 1, end.before(), start.after() + 1, end.after()));
    }
  }

  private static Map<String, List<Integer>> indexes(List<String> lines, int from, int to) {
    Map<String, List<Integer>> indexes = new HashMap<>();
    for (int i = from; i < to; i++) {
      indexes.computeIfAbsent(lines.get(i), line -> new ArrayList<>()).add(i);
    }
    return indexes;
  }

  /** Pairs a line's occurrences in their order. That is surest if both texts have equally many. */
  private static Map<Integer, Integer> pairs(
      Map<String, List<Integer>> old, Map<String, List<Integer>> now, boolean onlyEquallyMany) {
    Map<Integer, Integer> pairs = new TreeMap<>();
    old.forEach(
        (line, here) -> {
          List<Integer> there = now.getOrDefault(line, List.of());
          if (!onlyEquallyMany || here.size() == there.size()) {
            for (int i = 0; i < Math.min(here.size(), there.size()); i++) {
              pairs.put(here.get(i), there.get(i));
            }
          }
        });
    return pairs;
  }

  /** Returns the last of the longest run of pairs that have the same order in both texts. */
  private static Match longestRun(Match start, Map<Integer, Integer> pairs) {
    TreeMap<Integer, Match> runEnds = new TreeMap<>(Map.of(start.after(), start));
    pairs.forEach(
        (here, there) -> {
          runEnds.tailMap(there, false).pollFirstEntry();
          runEnds.put(there, new Match(here, there, runEnds.lowerEntry(there).getValue()));
        });
    return runEnds.lastEntry().getValue();
  }
}
