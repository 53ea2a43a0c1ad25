package dev.phrasebook.internal.live;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Backend;
import dev.phrasebook.Wording;
import dev.phrasebook.internal.log.Log;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Follows one backend on a thread of its own, and keeps the last content that it could read. */
public final class Feed {
  private final Backend backend;
  private final Runnable onRead;
  private final Replica replica = new Replica();
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(1, Feed::daemon);

  /** Reads take turns, so that an older one cannot end last. */
  private final Object reading = new Object();

  /** What the replica is at least as new as; null before the first load. */
  private volatile @Nullable Object revision;

  /** Whether a full load has begun and not succeeded, so that only another will do. */
  private volatile boolean loadDue;

  private volatile @Nullable Instant lastSuccess;
  private volatile @Nullable Throwable failure;
  private @Nullable Future<?> polling;

  Feed(Backend backend, Runnable onRead) {
    this.backend = requireNonNull(backend, "backend");
    this.onRead = onRead;
    thread.setKeepAliveTime(10, TimeUnit.SECONDS);
    thread.allowCoreThreadTimeOut(true);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "phrasebook-backend");
    thread.setDaemon(true);
    return thread;
  }

  /** What it follows. */
  public Backend backend() {
    return backend;
  }

  /** When the backend last answered, or null if it never has. */
  public @Nullable Instant lastSuccess() {
    return lastSuccess;
  }

  /** Why the latest poll failed, or null if it did not. */
  public @Nullable Throwable failure() {
    return failure;
  }

  Replica replica() {
    return replica;
  }

  synchronized void pollEvery(Duration interval) {
    if (polling != null) {
      polling.cancel(false);
    }
    long nanos = interval.toNanos();
    polling = thread.scheduleWithFixedDelay(() -> poll(false), nanos, nanos, TimeUnit.NANOSECONDS);
  }

  void stop() {
    thread.shutdown();
  }

  CompletableFuture<Void> reload() {
    return CompletableFuture.supplyAsync(() -> poll(true), thread)
        .thenCompose(
            failed ->
                failed
                    .map(CompletableFuture::<Void>failedFuture)
                    .orElseGet(() -> CompletableFuture.completedFuture(null)));
  }

  /** Whatever is thrown here would end the polling, and nobody would hear of it. */
  private Optional<Throwable> poll(boolean whole) {
    try {
      read(whole);
      onRead.run();
      lastSuccess = Instant.now();
      if (failure != null) {
        failure = null;
        Log.info(backend + " can be read again.");
      }
      return Optional.empty();
    } catch (Throwable e) {
      Throwable earlier = failure;
      failure = e;
      if (earlier == null || !kind(earlier).equals(kind(e))) {
        Log.warning(backend + " cannot be read, so the last good texts stay: " + e);
      }
      return Optional.of(e);
    }
  }

  /** Failures that differ only in numbers, such as ports and times, are logged once. */
  private static String kind(Throwable failure) {
    return failure.toString().replaceAll("\\w*\\d\\w*", "");
  }

  /** Whether the replica holds a whole read of the backend. */
  boolean isLoaded() {
    return revision != null && !loadDue;
  }

  /** Brings the replica up to date on the caller's thread, and throws what the backend throws. */
  void read(boolean whole) {
    synchronized (reading) {
      boolean unconfirmedWrites = replica.beginRead();
      Object known = whole ? null : revision;
      // Asked first, so that whatever changes during the read is read again by the next.
      Object present = backend.revision();
      Optional<Collection<Wording>> changes = Optional.empty();
      if (known != null && !known.equals(present)) {
        changes = backend.changesSince(known);
      } else if (known != null && !unconfirmedWrites && !needsLoadAfterFailure(known)) {
        changes = Optional.of(List.of());
      }
      if (changes.isPresent() && !loadDue) {
        replica.endRead(changes.get());
      } else {
        // The revision stays, so that after a failed load the backend can still tell a loss.
        loadDue = true;
        replica.endFullRead(backend.load());
      }
      revision = requireNonNull(present, "A backend's revision must not be null.");
      loadDue = false;
    }
  }

  /** What comes back may be another store, and only one that tracks its changes can deny that. */
  private boolean needsLoadAfterFailure(Object known) {
    return failure != null && !backend.changesSince(known).map(Collection::isEmpty).orElse(false);
  }
}
