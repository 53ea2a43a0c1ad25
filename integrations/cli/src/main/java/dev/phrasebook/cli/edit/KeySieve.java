package dev.phrasebook.cli.edit;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the keys that spoil a change to many, so that the others can be changed without them. */
final class KeySieve {
  /**
   * What went wrong in a trial.
   *
   * @param suspects the keys that may have caused it, the likeliest first
   */
  record Problem(List<String> suspects, String reason) {}

  /** Tries some keys together. The last attempt without a problem is of all that are accepted. */
  interface Attempt {
    List<Problem> with(List<String> keys) throws IOException;
  }

  private final Attempt attempt;
  private final Map<String, String> refusals = new HashMap<>();
  private List<String> accepted = List.of();

  private KeySieve(Attempt attempt) {
    this.attempt = attempt;
  }

  /** Returns the keys that are refused, each with the reason. */
  static Map<String, String> refusals(List<String> keys, Attempt attempt) throws IOException {
    KeySieve sieve = new KeySieve(attempt);
    sieve.settle(keys);
    return sieve.refusals;
  }

  /** Accepts or refuses each key. If a failure names no key, bisection finds it. */
  private void settle(List<String> keys) throws IOException {
    if (keys.isEmpty()) {
      return;
    }
    List<String> together = Stream.concat(accepted.stream(), keys.stream()).toList();
    List<Problem> problems = attempt.with(together);
    if (problems.isEmpty()) {
      accepted = together;
      return;
    }
    Set<String> tried = new HashSet<>(keys);
    for (Problem problem : problems) {
      problem.suspects().stream()
          .filter(tried::contains)
          .findFirst()
          .ifPresent(key -> refusals.putIfAbsent(key, problem.reason()));
    }
    List<String> rest = keys.stream().filter(key -> !refusals.containsKey(key)).toList();
    if (rest.size() < keys.size()) {
      settle(rest);
    } else if (keys.size() == 1) {
      refusals.put(keys.get(0), problems.get(0).reason());
    } else {
      settle(keys.subList(0, keys.size() / 2));
      settle(keys.subList(keys.size() / 2, keys.size()));
    }
  }
}
