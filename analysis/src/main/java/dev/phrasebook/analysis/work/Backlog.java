package dev.phrasebook.analysis.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Items that one thread takes in order, while others work a little ahead of it. It stands on
 * monitors, since executors and futures allocate, and can lose a task when the heap is full.
 */
final class Backlog<T, R> {
  private final Function<T, R> work;
  private final int lead;
  private final List<Task> tasks = new ArrayList<>();
  private int claimed;
  private int taken;
  private boolean closed;

  /**
   * Starts on some items.
   *
   * @param lead how many results may be under way or waiting
   */
  Backlog(List<T> items, Function<T, R> work, int lead) {
    this.work = work;
    this.lead = lead;
    items.forEach(item -> tasks.add(new Task(item)));
  }

  /** Returns the next result. While another thread is at it, this one works on later items. */
  R next() {
    Task due = tasks.get(taken);
    for (Task spare; !due.attempted && (spare = claim()) != null; ) {
      if (spare == due) {
        break;
      }
      spare.attempt();
    }
    R result = due.take();
    advance();
    return result;
  }

  /** Works until no item is left, or the backlog is closed. */
  void workAhead() {
    try {
      for (Task task; (task = awaitClaim()) != null; ) {
        task.attempt();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // The taking thread does what is left.
    }
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }

  private synchronized void advance() {
    taken++;
    notifyAll();
  }

  private synchronized @Nullable Task claim() {
    return closed || claimed == tasks.size() || claimed >= taken + lead
        ? null
        : tasks.get(claimed++);
  }

  private synchronized @Nullable Task awaitClaim() throws InterruptedException {
    while (!closed && claimed >= taken + lead) {
      wait();
    }
    return claim();
  }

  private final class Task {
    private final T item;
    private volatile boolean attempted;
    private @Nullable R result;

    Task(T item) {
      this.item = item;
    }

    synchronized void attempt() {
      try {
        if (!attempted) {
          result = work.apply(item);
        }
      } catch (RuntimeException | Error metAgainWhenTaken) {
        result = null;
      }
      attempted = true;
    }

    synchronized R take() {
      R ready = result;
      result = null;
      attempted = true;
      return ready == null ? work.apply(item) : ready;
    }
  }
}
