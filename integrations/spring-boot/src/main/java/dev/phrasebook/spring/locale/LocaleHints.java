package dev.phrasebook.spring.locale;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

/** Keeps the fields of Spring's that have no getter readable in a native image. */
final class LocaleHints implements RuntimeHintsRegistrar {
  @Override
  public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
    Stream.of(
            SharedLocale.SPRING_DEFAULT,
            TaskLocales.decoratorField(ThreadPoolTaskExecutor.class),
            TaskLocales.decoratorField(SimpleAsyncTaskExecutor.class))
        .filter(Objects::nonNull)
        .forEach(hints.reflection()::registerField);
  }
}
