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
    String written = word.toLowerCase(Locale.ROOT);
    for (String candidate : word.length() > LONGEST ? List.<String>of() : candidates) {
      if (Math.abs(candidate.length() - word.length()) < fewest) {
        String meant = candidate.toLowerCase(Locale.ROOT);
        while (isWithin(fewest - 1, written, 0, meant, 0)) {
          best = candidate;
          fewest--;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns {@code " Did you mean x?"}, or nothing if no candidate is near. */
  public static String suggestion(String word, Collection<String> candidates) {
    return nearest(word, candidates).map(meant -> " Did you mean " + meant + "?").orElse("");
  }

  /**
   * Whether so many changes, deletions, insertions and swaps of neighbours make two words equal,
   * each from an index on. With few slips allowed, most pairs fail within a few characters.
   */
  private static boolean isWithin(int slips, String a, int i, String b, int j) {
    if (Math.abs((a.length() - i) - (b.length() - j)) > slips) {
      return false;
    }
    while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
      i++;
      j++;
    }
    if (i == a.length() || j == b.length()) {
      return true;
    }
    return isWithin(slips - 1, a, i + 1, b, j + 1)
        || isWithin(slips - 1, a, i + 1, b, j)
        || isWithin(slips - 1, a, i, b, j + 1)
        || (a.regionMatches(i, b, j + 1, 1)
            && a.regionMatches(i + 1, b, j, 1)
            && isWithin(slips - 1, a, i + 2, b, j + 2));
  }
}
