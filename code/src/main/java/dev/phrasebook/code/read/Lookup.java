package dev.phrasebook.code.read;

import com.sun.source.util.TreePath;

/**
 * A call, or a constraint, that takes a key.
 *
 * @param place the expression that gives the key
 * @param key as much as that expression tells by itself, without the provider's scope
 */
public record Lookup(TreePath call, TreePath place, KeyText key, Demand demand) {
  /** Whether the key is known and has to exist, so that it can be checked right here. */
  public boolean isSettled() {
    return key.whole() && demand.need() == Need.REQUIRED;
  }
}
