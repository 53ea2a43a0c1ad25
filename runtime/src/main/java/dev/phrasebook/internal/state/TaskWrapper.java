package dev.phrasebook.internal.state;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Takes a task's place in an executor. It is a {@link Future} or {@link Comparable} exactly if the
 * task is, since executors cancel, purge and order their queues through those.
 */
public sealed class TaskWrapper implements Runnable {
  private final Runnable task;
  private final Runnable body;

  private TaskWrapper(Runnable task, Runnable body) {
    this.task = requireNonNull(task, "task");
    this.body = body;
  }

  /** Returns a wrapper that runs the body, which in turn must run the task. */
  public static Runnable of(Runnable task, Runnable body) {
    if (task instanceof Future) {
      return task instanceof Comparable ? new OrderedFuture(task, body) : new OfFuture(task, body);
    }
    return task instanceof Comparable ? new Ordered(task, body) : new TaskWrapper(task, body);
  }

  /** The task whose place this takes. */
  public final Runnable task() {
    return task;
  }

  @Override
  public final void run() {
    body.run();
  }

  @Override
  public final String toString() {
    return task.toString();
  }

  @SuppressWarnings("unchecked") // A priority queue makes the same cast.
  final int compareTaskTo(Object other) {
    return ((Comparable<Object>) task)
        .compareTo(other instanceof TaskWrapper wrapper ? wrapper.task : other);
  }

  private static sealed class OfFuture extends TaskWrapper
      implements RunnableFuture<@Nullable Object> {
    private final Future<?> future;

    OfFuture(Runnable task, Runnable body) {
      super(task, body);
      future = (Future<?>) task;
    }

    @Override
    public boolean cancel(boolean mayInterruptIfRunning) {
      return future.cancel(mayInterruptIfRunning);
    }

    @Override
    public boolean isCancelled() {
      return future.isCancelled();
    }

    @Override
    public boolean isDone() {
      return future.isDone();
    }

    @Override
    public @Nullable Object get() throws InterruptedException, ExecutionException {
      return future.get();
    }

    @Override
    public @Nullable Object get(long timeout, TimeUnit unit)
        throws InterruptedException, ExecutionException, TimeoutException {
      return future.get(timeout, unit);
    }
  }

  @SuppressWarnings("ComparableType") // A queue may also hold tasks that are not wrapped.
  private static final class Ordered extends TaskWrapper implements Comparable<Object> {
    Ordered(Runnable task, Runnable body) {
      super(task, body);
    }

    @Override
    public int compareTo(Object other) {
      return compareTaskTo(other);
    }
  }

  @SuppressWarnings("ComparableType")
  private static final class OrderedFuture extends OfFuture implements Comparable<Object> {
    OrderedFuture(Runnable task, Runnable body) {
      super(task, body);
    }

    @Override
    public int compareTo(Object other) {
      return compareTaskTo(other);
    }
  }
}
