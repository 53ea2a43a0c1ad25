package dev.phrasebook;

import static java.util.Locale.GERMAN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.PriorityBlockingQueue;
import org.junit.jupiter.api.Test;

class CapturedTasksTest {
  private final PriorityBlockingQueue<Runnable> queue = new PriorityBlockingQueue<>();
  private final Executor executor = I18n.propagating(queue::add);

  private record Step(int rank, List<String> log) implements Runnable, Comparable<Step> {
    @Override
    public void run() {
      log.add(rank + " " + I18n.locale().orElseThrow());
    }

    @Override
    public int compareTo(Step other) {
      return Integer.compare(rank, other.rank);
    }
  }

  private static final class Job extends FutureTask<Integer> implements Comparable<Job> {
    private final int rank;

    Job(int rank) {
      super(() -> rank);
      this.rank = rank;
    }

    @Override
    public int compareTo(Job other) {
      return Integer.compare(rank, other.rank);
    }
  }

  @Test
  void aPriorityQueueOrdersTheTasks() {
    List<String> log = new CopyOnWriteArrayList<>();
    I18n.withLocale(
        GERMAN, () -> List.of(2, 3, 1).forEach(it -> executor.execute(new Step(it, log))));
    while (!queue.isEmpty()) {
      queue.remove().run();
    }
    assertThat(log).containsExactly("1 de", "2 de", "3 de");
  }

  @Test
  void anOrderedFutureCanBeCancelledFromTheQueue() {
    Job late = new Job(2);
    Job early = new Job(1);
    executor.execute(late);
    executor.execute(early);
    ((Future<?>) queue.remove()).cancel(false);
    assertThat(early.isCancelled()).isTrue();
    assertThat(late.isDone()).isFalse();
  }

  @Test
  void aCapturedFutureGivesTheTasksResult() throws Exception {
    FutureTask<Optional<Locale>> task = new FutureTask<>(I18n::locale);
    Runnable captured = I18n.withLocale(GERMAN, () -> I18n.capture(task));
    captured.run();
    assertThat(((Future<?>) captured).get()).isEqualTo(Optional.of(GERMAN));
  }

  @Test
  void aPlainTaskStaysPlain() {
    Runnable task = () -> {};
    assertThat(I18n.capture(task))
        .isNotInstanceOfAny(Future.class, Comparable.class)
        .hasToString(task.toString());
  }
}
