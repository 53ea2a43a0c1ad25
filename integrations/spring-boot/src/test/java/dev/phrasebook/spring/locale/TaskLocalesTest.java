package dev.phrasebook.spring.locale;

import static java.util.Locale.FRENCH;
import static java.util.Locale.GERMAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import com.example.app.Messages;
import dev.phrasebook.I18n;
import java.util.List;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionHandler;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.task.SimpleAsyncTaskExecutorBuilder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

class TaskLocalesTest {
  private final ApplicationContextRunner runner =
      new ApplicationContextRunner()
          .withPropertyValues("spring.task.execution.pool.core-size=1")
          .withConfiguration(
              AutoConfigurations.of(
                  LocaleAutoConfiguration.class, TaskExecutionAutoConfiguration.class));

  private final CountDownLatch release = new CountDownLatch(1);

  @AfterEach
  void reset() {
    I18n.setLocaleSource(null);
    LocaleContextHolder.resetLocaleContext();
  }

  @Test
  void nothingLeaksBetweenPooledTasks() {
    runner.run(
        context -> {
          AsyncTaskExecutor pool = context.getBean(AsyncTaskExecutor.class);
          assertThat(byeInGerman(pool)).isEqualTo("Tschüss");
          assertThat(pool.submit(() -> Messages.bye()).get()).isEqualTo("Bye");
          pool.submit(() -> LocaleContextHolder.setLocale(FRENCH)).get();
          pool.submit(() -> I18n.use(FRENCH)).get();
          assertThat(pool.submit(I18n::locale).get()).isEmpty();
          assertThat(pool.submit(LocaleContextHolder::getLocaleContext).get()).isNull();
        });
  }

  @Test
  void theApplicationsDecoratorRunsInTheLocaleToo() {
    List<String> seen = new CopyOnWriteArrayList<>();
    TaskDecorator own =
        task ->
            () -> {
              seen.add(Messages.bye());
              task.run();
            };
    runner
        .withBean(TaskDecorator.class, () -> own)
        .run(
            context -> {
              assertThat(byeInGerman(context.getBean(AsyncTaskExecutor.class)))
                  .isEqualTo("Tschüss");
              assertThat(seen).containsExactly("Tschüss");
              assertThat(context.getBean(TaskDecorator.class)).isSameAs(own);
            });
  }

  /** Boot uses this executor for virtual threads. */
  @Test
  void aThreadForEachTaskGetsTheLocale() {
    runner
        .withBean(SimpleAsyncTaskExecutor.class, () -> new SimpleAsyncTaskExecutorBuilder().build())
        .run(
            context ->
                assertThat(byeInGerman(context.getBean(SimpleAsyncTaskExecutor.class)))
                    .isEqualTo("Tschüss"));
  }

  @Test
  void aTaskKeepsTheLocaleOfTheSourceAndTheTimeZone() {
    Thread submitter = Thread.currentThread();
    TimeZone tokyo = TimeZone.getTimeZone("Asia/Tokyo");
    runner.run(
        context -> {
          I18n.setLocaleSource(() -> Thread.currentThread().equals(submitter) ? GERMAN : null);
          LocaleContextHolder.setTimeZone(tokyo);
          AsyncTaskExecutor pool = context.getBean(AsyncTaskExecutor.class);
          assertThat(pool.submit(() -> Messages.bye()).get()).isEqualTo("Tschüss");
          assertThat(pool.submit(() -> LocaleContextHolder.getTimeZone()).get()).isEqualTo(tokyo);
        });
  }

  @Test
  void aRejectionHandlerCanCancelTheTask() {
    withBusyPool(
        (task, pool) -> ((Future<?>) task).cancel(false),
        pool -> {
          pool.execute(() -> {});
          assertThat(pool.submit(() -> "rejected")).isCancelled();
        });
  }

  @Test
  void aRejectionHandlerGetsATaskOfTheApplicationsClassItself() {
    record Job() implements Runnable {
      @Override
      public void run() {}
    }

    List<Runnable> rejected = new CopyOnWriteArrayList<>();
    withBusyPool(
        (task, pool) -> rejected.add(task),
        pool -> {
          pool.execute(() -> {});
          pool.execute(new Job());
          assertThat(rejected).containsExactly(new Job());
        });
  }

  @Test
  void aTaskThatTheHandlerQueuesKeepsItsLocale() {
    withBusyPool(
        (task, pool) -> {
          pool.getQueue().clear();
          pool.getQueue().add(task);
        },
        pool -> {
          pool.execute(() -> {});
          CompletableFuture<String> bye =
              I18n.withLocale(GERMAN, () -> pool.submitCompletable(() -> Messages.bye()));
          release.countDown();
          assertThat(bye.join()).isEqualTo("Tschüss");
        });
  }

  @Test
  void purgeFindsACancelledTask() {
    withBusyPool(
        pool -> {
          pool.submit(() -> "queued").cancel(false);
          assertThat(pool.getQueueSize()).isOne();
          pool.getThreadPoolExecutor().purge();
          assertThat(pool.getQueueSize()).isZero();
        });
  }

  @Test
  void whatShutdownNowReturnsCanBeCancelled() {
    withBusyPool(
        pool -> {
          Future<String> queued = pool.submit(() -> "queued");
          pool.getThreadPoolExecutor().shutdownNow().forEach(it -> ((Future<?>) it).cancel(false));
          assertThat(queued).isCancelled();
        });
  }

  @Test
  void springCancelsWhatIsQueuedAtShutdown() {
    withBusyPool(
        pool -> {
          Future<String> queued = pool.submit(() -> "queued");
          pool.shutdown();
          assertThat(queued).isCancelled();
        });
  }

  @Test
  void nullIsRefusedAtOnce() {
    withBusyPool(pool -> assertThatNullPointerException().isThrownBy(() -> pool.execute(null)));
  }

  @Test
  void aPropertyLeavesExecutorsAlone() {
    runner
        .withPropertyValues("phrasebook.locale.tasks=false")
        .run(
            context -> {
              ThreadPoolTaskExecutor pool = context.getBean(ThreadPoolTaskExecutor.class);
              assertThat(byeInGerman(pool)).isEqualTo("Bye");
              occupy(pool);
              FutureTask<String> queued = new FutureTask<>(() -> "queued");
              pool.execute(queued);
              boolean removed = pool.getThreadPoolExecutor().remove(queued);
              release.countDown();
              assertThat(removed).isTrue();
            });
  }

  @Test
  void aValueThatIsNoBooleanStopsTheStart() {
    runner
        .withPropertyValues("phrasebook.locale.tasks=never")
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasStackTraceContaining("phrasebook.locale.tasks"));
  }

  private void withBusyPool(Consumer<ThreadPoolTaskExecutor> test) {
    withBusyPool(new ThreadPoolExecutor.AbortPolicy(), test);
  }

  /** The pool's only thread is taken, and its queue has room for one task. */
  private void withBusyPool(
      RejectedExecutionHandler handler, Consumer<ThreadPoolTaskExecutor> test) {
    ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();
    pool.setMaxPoolSize(1);
    pool.setQueueCapacity(1);
    pool.setRejectedExecutionHandler(handler);
    runner
        .withBean(ThreadPoolTaskExecutor.class, () -> pool)
        .run(
            context -> {
              occupy(pool);
              try {
                test.accept(pool);
              } finally {
                release.countDown();
              }
            });
  }

  private void occupy(ThreadPoolTaskExecutor pool) {
    pool.execute(
        new FutureTask<>(
            () -> {
              release.await();
              return "released";
            }));
  }

  private static String byeInGerman(AsyncTaskExecutor executor) throws Exception {
    return I18n.withLocale(GERMAN, () -> executor.submit(() -> Messages.bye())).get();
  }
}
