package dev.phrasebook.analysis.uses;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Finds the key that is one typo away from a word, without comparing the word with each key. Two
 * such words become equal when at most one character is deleted from each, so the deletions are
 * indexed.
 */
final class NearKeys {
  private static final int LONGEST = 200;
  private static final int BASE = 131;

  private final List<String> keys;

  /** Sorted, with a hash in the upper half of each and the number of its key in the lower. */
  private final long[] entries;

  NearKeys(Collection<String> candidates) {
    keys = candidates.stream().filter(key -> key.length() <= LONGEST).toList();
    entries = new long[keys.stream().mapToInt(key -> key.length() + 1).sum()];
    int filled = 0;
    for (int n = 0; n < keys.size(); n++) {
      for (int hash : hashes(keys.get(n))) {
        entries[filled++] = (long) hash << 32 | n;
      }
    }
    Arrays.sort(entries);
  }

  Optional<String> find(String word) {
    if (word.length() > LONGEST) {
      return Optional.empty();
    }
    for (int hash : hashes(word)) {
      int found = Arrays.binarySearch(entries, (long) hash << 32);
      int first = found < 0 ? -found - 1 : found;
      for (int at = first; at < entries.length && entries[at] >> 32 == hash; at++) {
        String key = keys.get((int) entries[at]);
        if (isSlip(word, key)) {
          return Optional.of(key);
        }
      }
    }
    return Optional.empty();
  }

  /** Hashes a word without each of its characters in turn, and then the whole word. */
  private static int[] hashes(String word) {
    int[] hashes = new int[word.length() + 1];
    for (int i = 0; i < word.length(); i++) {
      hashes[i + 1] = hashes[i] * BASE + word.charAt(i);
    }
    // Each is now the hash of what stands before its index. What stands after it is added.
    int after = 0;
    int weight = 1;
    for (int i = word.length() - 1; i >= 0; i--) {
      hashes[i] = hashes[i] * weight + after;
      after += word.charAt(i) * weight;
      weight *= BASE;
    }
    return hashes;
  }

  /** A different digit, separator or letter case is usually deliberate, so it is not a typo. */
  private static boolean isSlip(String word, String key) {
    int at = Arrays.mismatch(word.toCharArray(), key.toCharArray());
    if (at < 0) {
      return false;
    }
    if (word.length() > key.length()) {
      return word.substring(at + 1).equals(key.substring(at));
    }
    char meant = key.charAt(at);
    if (word.length() < key.length()) {
      return !Character.isDigit(meant) && word.substring(at).equals(key.substring(at + 1));
    }
    char written = word.charAt(at);
    if (word.substring(at + 1).equals(key.substring(at + 1))) {
      return Character.isLetter(written)
          && Character.toLowerCase(written) != Character.toLowerCase(meant)
          && !isInShortName(key, at);
    }
    return !Character.isDigit(meant)
        && word.charAt(at + 1) == meant
        && key.charAt(at + 1) == written
        && word.substring(at + 2).equals(key.substring(at + 2));
  }

  /** In a name as short as {@code id}, a different letter makes a different word, not a typo. */
  private static boolean isInShortName(String key, int at) {
    return (key + ".").indexOf('.', at) - key.lastIndexOf('.', at - 1) <= 3;
  }
}
