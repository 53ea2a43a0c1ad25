package dev.phrasebook.spring;

import dev.phrasebook.Backend;
import dev.phrasebook.Overrides;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One context's backends on a catalogue, behind any that the application gave to {@code use}. */
final class ContextBackends {
  private final Overrides overrides;
  private final List<Backend> backends;
  private final PhrasebookProperties properties;
  private final boolean endsCatalog;

  /** Those of the backends that the application had not given to {@code use} itself. */
  private List<Backend> added = List.of();

  /** The poll interval that no context has set. */
  private Duration ownInterval;

  private List<Backend> savedChain = List.of();
  private Duration savedInterval;

  /**
   * Follows nothing yet.
   *
   * @param endsCatalog whether the catalogue is discarded with the context. The application's own
   *     backends are then stopped too, since their threads would keep its class loader for ever.
   */
  ContextBackends(
      Overrides overrides,
      List<Backend> backends,
      PhrasebookProperties properties,
      boolean endsCatalog) {
    this.overrides = overrides;
    this.backends = backends;
    this.properties = properties;
    this.endsCatalog = endsCatalog;
    ownInterval = overrides.pollInterval();
    savedInterval = ownInterval;
  }

  boolean sharesCatalogWith(ContextBackends other) {
    return overrides.equals(other.overrides);
  }

  /** Puts this context's backends and poll interval in place of those of the one before it. */
  CompletableFuture<?> start(@Nullable ContextBackends earlier) {
    List<Backend> chain = without(followed(), earlier == null ? List.of() : earlier.added);
    added = without(backends, chain);
    chain.addAll(added);
    ownInterval = earlier == null ? overrides.pollInterval() : earlier.intervalWithout();
    Duration interval = properties.pollInterval();
    return follow(chain, interval == null ? ownInterval : interval);
  }

  /** Notes what the catalogue follows now, which the application may have changed. */
  void save() {
    savedChain = followed();
    savedInterval = overrides.pollInterval();
  }

  CompletableFuture<?> restore() {
    return follow(savedChain, savedInterval);
  }

  /** Takes away what {@link #start} added. */
  @SuppressWarnings("FutureReturnValueIgnored") // What remains is read in the background.
  void end() {
    follow(endsCatalog ? List.of() : without(followed(), added), intervalWithout());
  }

  private Duration intervalWithout() {
    Duration present = overrides.pollInterval();
    return present.equals(properties.pollInterval()) ? ownInterval : present;
  }

  /** A backend that is down or slow is logged, and catches up in the background. */
  private CompletableFuture<?> follow(List<Backend> chain, Duration interval) {
    if (!interval.equals(overrides.pollInterval())) {
      overrides.pollEvery(interval);
    }
    return chain.equals(followed())
        ? CompletableFuture.completedFuture(null)
        : overrides
            .use(chain.toArray(Backend[]::new))
            .exceptionally(logged -> null)
            .completeOnTimeout(null, properties.startupWait().toMillis(), TimeUnit.MILLISECONDS);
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
