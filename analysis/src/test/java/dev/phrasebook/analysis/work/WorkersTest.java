package dev.phrasebook.analysis.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkersTest {
  private static final List<Integer> ITEMS = IntStream.range(0, 500).boxed().toList();

  private final Workers workers = new Workers(4);
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final List<Integer> results = new ArrayList<>();

  @Test
  void resultsComeInOrderAndOnlyAFewWait() {
    AtomicInteger begun = new AtomicInteger();

    workers.inOrder(
        ITEMS,
        item -> {
          begun.incrementAndGet();
          return item;
        },
        (item, result) -> {
          results.add(result);
          assertThat(begun.get() - results.size()).isLessThanOrEqualTo(8);
        });

    assertThat(results).isEqualTo(ITEMS);
    assertThat(begun).hasValue(ITEMS.size());
  }

  @Test
  void anErrorReachesTheCallerInItsTurnAndNoThreadIsLeft() {
    assertThatThrownBy(
            () ->
                workers.inOrder(
                    ITEMS,
                    item -> {
                      meetAnotherThread();
                      if (item >= 100) {
                        throw new OutOfMemoryError("at " + item);
                      }
                      return item;
                    },
                    (item, result) -> results.add(result)))
        .isInstanceOf(OutOfMemoryError.class)
        .hasMessage("at 100");

    assertThat(results).isEqualTo(ITEMS.subList(0, 100));
    threads.remove(Thread.currentThread());
    assertThat(threads).isNotEmpty();
    await().until(() -> threads.stream().noneMatch(Thread::isAlive));
  }

  @Test
  void whatFailsOnlyOnAnotherThreadIsDoneByTheCaller() {
    Thread caller = Thread.currentThread();

    workers.inOrder(
        ITEMS,
        item -> {
          meetAnotherThread();
          if (!Thread.currentThread().equals(caller)) {
            throw new OutOfMemoryError();
          }
          return item;
        },
        (item, result) -> results.add(result));

    assertThat(results).isEqualTo(ITEMS);
  }

  private void meetAnotherThread() {
    threads.add(Thread.currentThread());
    if (threads.size() == 1) {
      await().until(() -> threads.size() > 1);
    }
  }
}
