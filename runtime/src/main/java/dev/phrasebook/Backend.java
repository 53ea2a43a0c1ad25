package dev.phrasebook;

import java.util.Collection;

/**
 * A source of {@linkplain Overrides overrides}. No call for a message ever waits for it: a thread
 * of its own reads it, and tries again for as long as it throws.
 */
@FunctionalInterface
public interface Backend {
  /** Returns all that it has. That need not fit the catalogue, which checks it. */
  Collection<Wording> load();

  /**
   * Returns a value that changes whenever the content does. It is asked for four times a second, so
   * it has to be cheap. A backend that keeps this default is read only by {@link Overrides#reload}.
   */
  default Object revision() {
    return 0;
  }
}
