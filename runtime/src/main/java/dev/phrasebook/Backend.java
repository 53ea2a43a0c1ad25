package dev.phrasebook;

import java.util.Collection;
import java.util.Optional;

/**
 * A source of {@linkplain Overrides overrides}. No call for a message ever waits for it: a thread
 * of its own reads it, and tries again for as long as it throws.
 */
@FunctionalInterface
public interface Backend {
  /** Returns all that it has. That need not fit the catalogue, which checks it. */
  Collection<Wording> load();

  /**
   * Returns a value that changes whenever the content does. It is asked for at each poll, so it has
   * to be cheap. A backend that keeps this default is read only by {@link Overrides#reload}.
   */
  default Object revision() {
    return 0;
  }

  /**
   * Returns what is stored now for each key that has changed since a revision, so that an edit
   * costs no {@link #load}. A deleted key is a wording without forms. More keys than that do no
   * harm. A backend that finds it has lost content since then can throw, and the last good texts
   * stay until {@link Overrides#reload}, or until it answers again.
   *
   * @param revision what {@link #revision} gave before the last load, or before the last call of
   *     this
   * @return empty if the backend cannot tell, and then it is loaded whole
   */
  default Optional<Collection<Wording>> changesSince(Object revision) {
    return Optional.empty();
  }
}
