package dev.phrasebook.analysis.work;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works on several items at once, with the result of a plain loop.
 *
 * @param threads the size of the pool; with 1, the calling thread does all the work
 */
public record Workers(int threads) {
  /** The calling thread alone. */
  public static final Workers ONE = new Workers(1);

  /** One for each processor, but at most four: more would only add to the heap in use. */
  public static Workers available() {
    return new Workers(Math.min(4, Runtime.getRuntime().availableProcessors()));
  }

  /**
   * Passes each item and its result to a consumer, in order and on the calling thread. Only a few
   * results wait at a time, and no work goes on after the call.
   *
   * @param work must have no side effects: if it fails in the pool, the calling thread repeats it
   */
  public <T, R> void inOrder(List<T> items, Function<T, R> work, BiConsumer<T, R> consumer) {
    List<Task<R>> tasks = items.stream().map(item -> new Task<>(() -> work.apply(item))).toList();
    ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::newThread);
    try {
      int submitted = 1;
      for (int i = 0; i < items.size(); i++) {
        while (threads > 1 && submitted < Math.min(items.size(), i + 2 * threads)) {
          pool.execute(tasks.get(submitted++));
        }
        consumer.accept(items.get(i), tasks.get(i).take());
      }
    } finally {
      pool.shutdownNow();
      try {
        pool.awaitTermination(1, TimeUnit.MINUTES);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static Thread newThread(Runnable body) {
    Thread thread = new Thread(body, "phrasebook-worker");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((unused, thrownAgainByTake) -> {});
    return thread;
  }

  /** Not a {@code Future}, which may never complete if its thread runs out of memory. */
  private static final class Task<R> implements Runnable {
    private final Supplier<R> work;
    private boolean taken;
    private @Nullable R result;

    Task(Supplier<R> work) {
      this.work = work;
    }

    @Override
    public synchronized void run() {
      result = taken ? null : work.get();
    }

    /** Waits for the pool if it is at this task, and does the work if the pool has no result. */
    synchronized R take() {
      R ready = result;
      result = null;
      taken = true;
      return ready == null ? work.get() : ready;
    }
  }
}
