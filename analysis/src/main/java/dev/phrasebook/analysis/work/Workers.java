package dev.phrasebook.analysis.work;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Works on several items at once, with the outcome of a plain loop.
 *
 * @param threads how many may work at a time, the calling one included
 */
public record Workers(int threads) {
  /** The calling thread alone. */
  public static final Workers ONE = new Workers(1);

  /** Each thread adds to the memory in use, and the calling one can keep up with only a few. */
  private static final int MOST = 4;

  /** As many as the machine has use for. */
  public static Workers available() {
    return new Workers(Math.min(MOST, Runtime.getRuntime().availableProcessors()));
  }

  /**
   * Hands each item and its result to a consumer, in order and on the calling thread. Only a few
   * results wait at a time, and no thread outlives the call.
   *
   * @param work runs on any thread, and must have no side effects: where it fails ahead of its
   *     turn, as for lack of memory, the calling thread does it again
   */
  public <T, R> void inOrder(List<T> items, Function<T, R> work, BiConsumer<T, R> consumer) {
    Backlog<T, R> backlog = new Backlog<>(items, work, 2 * threads);
    Thread[] helpers = new Thread[Math.max(0, Math.min(threads, items.size()) - 1)];
    int started = 0;
    try {
      for (; started < helpers.length; started++) {
        helpers[started] = new Thread(backlog::workAhead, "phrasebook-worker");
        helpers[started].setDaemon(true);
        helpers[started].start();
      }
      for (T item : items) {
        consumer.accept(item, backlog.next());
      }
    } finally {
      backlog.close();
      while (started > 0) {
        awaitEnd(helpers[--started]);
      }
    }
  }

  /** The wait is for one item at most, so an interrupt is kept for the caller. */
  private static void awaitEnd(Thread helper) {
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
