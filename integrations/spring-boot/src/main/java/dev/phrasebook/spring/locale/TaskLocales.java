package dev.phrasebook.spring.locale;

import dev.phrasebook.I18n;
import dev.phrasebook.internal.state.TaskWrapper;
import java.lang.reflect.Field;
import java.util.TimeZone;
import java.util.function.Consumer;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.util.ReflectionUtils;

/**
 * Has Spring's executors run each task in the locale of the thread that submitted it.
 *
 * <p>This is no {@link TaskDecorator} bean or customizer: those miss an executor that the
 * application makes itself, and Boot 3.5 uses no decorator if there are two. Subclasses are left
 * alone: they may schedule tasks, or queue them by their type.
 */
final class TaskLocales implements BeanPostProcessor {
  static final String PROPERTY = "phrasebook.locale.tasks";

  private final boolean enabled;

  TaskLocales(boolean enabled) {
    this.enabled = enabled;
  }

  /** An executor has no getter for its decorator, which must stay in force. */
  static @Nullable Field decoratorField(Class<?> executor) {
    return ReflectionUtils.findField(executor, "taskDecorator", TaskDecorator.class);
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (covers(bean)) {
      if (bean instanceof ThreadPoolTaskExecutor pool) {
        decorate(pool, name, pool::setTaskDecorator);
      } else if (bean instanceof SimpleAsyncTaskExecutor threads) {
        decorate(threads, name, threads::setTaskDecorator);
      }
    }
    return bean;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    // A mock, or what a FactoryBean has yet to initialize, has no pool behind it.
    if (covers(bean) && bean instanceof ThreadPoolTaskExecutor pool && pool.isRunning()) {
      UnwrappingHandler.install(pool.getThreadPoolExecutor());
    }
    return bean;
  }

  private boolean covers(Object bean) {
    return enabled
        && (bean.getClass() == ThreadPoolTaskExecutor.class
            || bean.getClass() == SimpleAsyncTaskExecutor.class);
  }

  private static void decorate(Object executor, String name, Consumer<TaskDecorator> setter) {
    Field field = decoratorField(executor.getClass());
    if (field == null || !field.trySetAccessible()) {
      LogFactory.getLog(TaskLocales.class)
          .warn(
              ("The tasks of %s get no locale, because its TaskDecorator cannot be read. Call"
                      + " setTaskDecorator(I18n::capture) on it, and set %s=false.")
                  .formatted(name, PROPERTY));
      return;
    }
    TaskDecorator own = (TaskDecorator) ReflectionUtils.getField(field, executor);
    setter.accept(task -> inPresentLocale(own == null ? task : own.decorate(task)));
  }

  /** Takes the values, since a request's context reads the request, which the task may outlive. */
  private static Runnable inPresentLocale(Runnable task) {
    // Capturing carries the zone too, but not the very TimeZone that the application set.
    TimeZone zone = SharedLocale.zoneOfThread();
    Runnable inZone =
        () -> {
          LocaleContextHolder.setTimeZone(zone);
          task.run();
        };
    // Capturing restores the thread afterwards, whatever the task has left on it.
    return TaskWrapper.of(task, I18n.capture(inZone));
  }
}
