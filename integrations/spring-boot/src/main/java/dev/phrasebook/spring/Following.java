package dev.phrasebook.spring;

import dev.phrasebook.Backend;
import dev.phrasebook.Overrides;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.beans.factory.DisposableBean;

/**
 * Follows a context's backends for as long as it runs, behind any that the application gave to
 * {@link Overrides#use} itself.
 */
final class Following implements DisposableBean {
  /**
   * What the running contexts have added. Tests keep several contexts on one catalogue, and a new
   * one must not take an earlier one's store for the application's own.
   */
  private static final List<Backend> OF_CONTEXTS = new ArrayList<>();

  private final Overrides overrides;
  private final boolean endsCatalog;
  private final List<Backend> added = new ArrayList<>();

  /**
   * Follows nothing yet.
   *
   * @param endsCatalog whether the catalogue is discarded with the context. The application's own
   *     backends are then stopped too, since their threads would keep its class loader for ever.
   */
  Following(Overrides overrides, boolean endsCatalog) {
    this.overrides = overrides;
    this.endsCatalog = endsCatalog;
  }

  /** Returns what {@link Overrides#use} does. */
  CompletableFuture<Void> start(List<Backend> backends) {
    synchronized (OF_CONTEXTS) {
      List<Backend> chain = without(followed(), OF_CONTEXTS);
      added.addAll(without(backends, chain));
      OF_CONTEXTS.addAll(added);
      chain.addAll(added);
      return follow(chain);
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // What remains is read in the background.
  public void destroy() {
    synchronized (OF_CONTEXTS) {
      added.forEach(OF_CONTEXTS::remove);
      follow(endsCatalog ? List.of() : without(followed(), added));
    }
  }

  private CompletableFuture<Void> follow(List<Backend> chain) {
    return chain.equals(followed())
        ? CompletableFuture.completedFuture(null)
        : overrides.use(chain.toArray(Backend[]::new));
  }

  private List<Backend> followed() {
    return overrides.status().stream().map(Overrides.Status::backend).toList();
  }

  private static List<Backend> without(List<Backend> backends, List<Backend> unwanted) {
    List<Backend> rest = new ArrayList<>(backends);
    rest.removeAll(unwanted);
    return rest;
  }
}
