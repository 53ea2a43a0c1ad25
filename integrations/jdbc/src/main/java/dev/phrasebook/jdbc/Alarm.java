package dev.phrasebook.jdbc;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * An action that runs after a delay, and then again until the alarm is closed: a pool may swallow
 * an interrupt, and a cancellation may come before its statement.
 */
final class Alarm implements AutoCloseable {
  private static final Duration REPEAT = Duration.ofMillis(100);
  private static final ThreadFactory DAEMONS =
      task -> {
        Thread thread = new Thread(task, "phrasebook-jdbc");
        thread.setDaemon(true);
        return thread;
      };

  /** For what may block. Like the timer's thread, these end when they are idle. */
  static final ExecutorService BACKGROUND = Executors.newCachedThreadPool(DAEMONS);

  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(1, DAEMONS);

  static {
    TIMER.setRemoveOnCancelPolicy(true);
    TIMER.setKeepAliveTime(1, TimeUnit.MINUTES);
    TIMER.allowCoreThreadTimeOut(true);
  }

  private final Runnable action;
  private @Nullable Future<?> scheduled;
  private boolean closed;
  private boolean rang;

  Alarm(Duration delay, Runnable action) {
    this.action = action;
    schedule(delay);
  }

  private synchronized void schedule(Duration delay) {
    scheduled =
        TIMER.schedule(
            () -> BACKGROUND.execute(this::ring), delay.toMillis(), TimeUnit.MILLISECONDS);
  }

  private synchronized void ring() {
    if (!closed) {
      rang = true;
      action.run();
      schedule(REPEAT);
    }
  }

  synchronized boolean rang() {
    return rang;
  }

  /** Waits for an action that has begun, so that it cannot hit what the caller does next. */
  @Override
  public synchronized void close() {
    closed = true;
    if (scheduled != null) {
      scheduled.cancel(false);
    }
  }
}
