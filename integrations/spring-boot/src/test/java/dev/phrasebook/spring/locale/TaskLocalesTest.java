package dev.phrasebook.spring.locale;

import static java.util.Locale.FRENCH;
import static java.util.Locale.GERMAN;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.app.Messages;
import dev.phrasebook.I18n;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.task.SimpleAsyncTaskExecutorBuilder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;

class TaskLocalesTest {
  private final ApplicationContextRunner runner =
      new ApplicationContextRunner()
          .withPropertyValues("spring.task.execution.pool.core-size=1")
          .withConfiguration(
              AutoConfigurations.of(
                  LocaleAutoConfiguration.class, TaskExecutionAutoConfiguration.class));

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

  private static String byeInGerman(AsyncTaskExecutor executor) throws Exception {
    return I18n.withLocale(GERMAN, () -> executor.submit(() -> Messages.bye())).get();
  }
}
