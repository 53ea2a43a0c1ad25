package dev.phrasebook.analysis.uses;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the key that is one typo away from a word, without comparing the word with each key. Two
 * such words become equal when at most one character is deleted from each, so the deletions are
 * indexed.
 */
final class NearKeys {
  private static final int LONGEST = 200;

  private final List<String> keys;

  /** Sorted, with a hash in the upper half of each and the number of its key in the lower. */
  private final long[] entries;

  NearKeys(Collection<String> candidates) {
    keys = candidates.stream().filter(key -> key.length() <= LONGEST).toList();
    entries =
        IntStream.range(0, keys.size())
            .boxed()
            .flatMapToLong(n -> hashes(keys.get(n)).mapToLong(hash -> (long) hash << 32 | n))
            .sorted()
            .toArray();
  }

  Optional<String> find(String word) {
    return word.length() > LONGEST
        ? Optional.empty()
        : hashes(word)
            .flatMap(this::keysWith)
            .mapToObj(keys::get)
            .filter(key -> isSlip(word, key))
            .findFirst();
  }

  private IntStream keysWith(int hash) {
    int found = Arrays.binarySearch(entries, (long) hash << 32);
    return IntStream.iterate(
            found < 0 ? -found - 1 : found,
            at -> at < entries.length && entries[at] >> 32 == hash,
            at -> at + 1)
        .map(at -> (int) entries[at]);
  }

  private static IntStream hashes(String word) {
    return IntStream.rangeClosed(0, word.length())
        .map(
            leftOut -> {
              int hash = 0;
              for (int i = 0; i < word.length(); i++) {
                hash = i == leftOut ? hash : hash * 131 + word.charAt(i);
              }
              return hash;
            });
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
