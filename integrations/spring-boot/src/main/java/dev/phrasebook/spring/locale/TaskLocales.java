package dev.phrasebook.spring.locale;

import dev.phrasebook.I18n;
import java.lang.reflect.Field;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.util.ReflectionUtils;

/**
 * Has Spring's executors run each task in the locale of the thread that submitted it.
 *
 * <p>This is no {@link TaskDecorator} bean, since Boot 3.5 uses none if there are two. Subclasses
 * are left alone: they may schedule tasks, or queue them by their type.
 */
final class TaskLocales implements BeanPostProcessor {
  /** An executor has no getter for its decorator, which must stay in force. */
  static @Nullable Field decoratorField(Class<?> executor) {
    return executor == ThreadPoolTaskExecutor.class || executor == SimpleAsyncTaskExecutor.class
        ? ReflectionUtils.findField(executor, "taskDecorator", TaskDecorator.class)
        : null;
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (bean instanceof ThreadPoolTaskExecutor pool) {
      decorate(pool, pool::setTaskDecorator);
    } else if (bean instanceof SimpleAsyncTaskExecutor threads) {
      decorate(threads, threads::setTaskDecorator);
    }
    return bean;
  }

  private static void decorate(Object executor, Consumer<TaskDecorator> setter) {
    Field field = decoratorField(executor.getClass());
    if (field != null && field.trySetAccessible()) {
      TaskDecorator own = (TaskDecorator) ReflectionUtils.getField(field, executor);
      setter.accept(task -> inPresentLocale(own == null ? task : own.decorate(task)));
    }
  }

  /** Takes the values, since a request's context reads the request, which the task may outlive. */
  private static Runnable inPresentLocale(Runnable task) {
    Locale locale = SharedLocale.ofThread();
    TimeZone zone =
        LocaleContextHolder.getLocaleContext() instanceof TimeZoneAwareLocaleContext context
            ? context.getTimeZone()
            : null;
    // Capturing restores the thread afterwards, whatever the task has left on it.
    return I18n.capture(
        () -> {
          LocaleContextHolder.setLocale(locale);
          LocaleContextHolder.setTimeZone(zone);
          task.run();
        });
  }
}
