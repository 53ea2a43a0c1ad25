package dev.phrasebook.internal.rule;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
  private static final int LONGEST = 200;

  private Spelling() {}

  /** Returns the candidate that is nearest to a word, if a few slips explain the difference. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    String best = null;
    int fewest = Math.min(3, Math.max(1, word.length() / 3)) + 1;
    for (String candidate : word.length() > LONGEST ? List.<String>of() : candidates) {
      if (Math.abs(candidate.length() - word.length()) < fewest) {
        int slips = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (slips < fewest) {
          best = candidate;
          fewest = slips;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns {@code " Did you mean x?"}, or nothing if no candidate is near. */
  public static String suggestion(String word, Collection<String> candidates) {
    return nearest(word, candidates).map(meant -> " Did you mean " + meant + "?").orElse("");
  }

  /** Counts insertions, deletions, changes and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
