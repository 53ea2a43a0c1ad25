package dev.phrasebook;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Follows one backend on a thread of its own, and keeps the last content that it could read. */
final class Feed {
  private static final long POLL_MILLIS = 250;

  private final Backend backend;
  private final Runnable onChange;
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(1, Feed::daemon);

  /** Writes since the present load began, which it may have missed. */
  private final List<Wording> written = new ArrayList<>();

  private volatile Map<List<String>, Wording> content = Map.of();
  private volatile @Nullable Object revision;
  private boolean loading;
  private boolean failing;

  Feed(Backend backend, Runnable onChange) {
    this.backend = backend;
    this.onChange = onChange;
    thread.setKeepAliveTime(10, TimeUnit.SECONDS);
    thread.allowCoreThreadTimeOut(true);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "phrasebook-backend");
    thread.setDaemon(true);
    return thread;
  }

  Backend backend() {
    return backend;
  }

  Collection<Wording> content() {
    return content.values();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It ends with the thread, and logs its failures.
  void follow() {
    thread.scheduleWithFixedDelay(
        () -> refresh(false), POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  void stop() {
    thread.shutdown();
  }

  CompletableFuture<Void> reload() {
    return CompletableFuture.runAsync(
        () -> {
          Throwable failure = refresh(true);
          if (failure != null) {
            throw new CompletionException(failure);
          }
        },
        thread);
  }

  /** Serves what the store has acknowledged, without waiting to read it back. */
  void noteWritten(List<Wording> wordings) {
    synchronized (this) {
      if (loading) {
        written.addAll(wordings);
      }
      content = merged(content.values(), wordings);
      revision = null;
    }
    onChange.run();
  }

  private @Nullable Throwable refresh(boolean always) {
    try {
      Object present = backend.revision();
      if (always || !present.equals(revision)) {
        load(present);
      }
      if (failing) {
        failing = false;
        Log.info(backend + " can be read again.");
      }
      return null;
    } catch (RuntimeException | LinkageError e) {
      revision = null; // Whatever happened to the store meanwhile, all of it is read again.
      if (!failing) {
        failing = true;
        Log.warning(backend + " cannot be read, so the last good texts stay: " + e);
      }
      return e;
    }
  }

  private void load(Object present) {
    synchronized (this) {
      written.clear();
      loading = true;
      revision = present;
    }
    Collection<Wording> loaded = backend.load();
    synchronized (this) {
      loading = false;
      content = merged(loaded, written);
    }
    onChange.run();
  }

  private static Map<List<String>, Wording> merged(Collection<Wording> older, List<Wording> newer) {
    Map<List<String>, Wording> merged = new LinkedHashMap<>();
    for (Collection<Wording> wordings : List.of(older, newer)) {
      for (Wording each : wordings) {
        merged.put(List.of(each.locale(), each.key()), each);
      }
    }
    merged.values().removeIf(wording -> wording.forms().isEmpty());
    return merged;
  }
}
