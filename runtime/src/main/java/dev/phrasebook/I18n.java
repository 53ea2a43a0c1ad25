package dev.phrasebook;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.problem.Problems;
import dev.phrasebook.internal.state.LocaleScope;
import dev.phrasebook.internal.state.ReaderZone;
import dev.phrasebook.internal.state.TaskWrapper;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The current locale, the reader's zone and the problem handler, which all generated classes share.
 *
 * <p>The current locale is that of the thread's innermost {@link #withLocale} or {@link #use}, else
 * what the {@linkplain #setLocaleSource locale source} gives, else each catalogue's default locale.
 * The JVM's locale takes the place of that in a catalogue with the setting {@code jvm_locale}. A
 * new thread inherits nothing.
 */
public final class I18n {
  private I18n() {}

  /**
   * Computes a value in a locale.
   *
   * <pre>{@code String page = I18n.withLocale(Locale.GERMAN, () -> render());}</pre>
   */
  public static <T extends @Nullable Object> T withLocale(Locale locale, Supplier<T> block) {
    LocaleScope scope = LocaleScope.open(requireNonNull(locale, "locale"));
    try (scope) {
      return block.get();
    }
  }

  /** Runs a block in a locale. */
  public static void withLocale(Locale locale, Runnable block) {
    LocaleScope scope = LocaleScope.open(requireNonNull(locale, "locale"));
    try (scope) {
      block.run();
    }
  }

  /**
   * Computes a value in a locale, for Kotlin, where a lambda given to {@code withLocale} is taken
   * for a {@link Runnable} and its value is lost.
   *
   * <pre>{@code val text = I18n.inLocale(Locale.GERMAN) { Messages.parcels(1) }}</pre>
   */
  public static <T extends @Nullable Object> T inLocale(Locale locale, Supplier<T> block) {
    return withLocale(locale, block);
  }

  /**
   * Sets this thread's locale until the result is closed. It suits code that throws checked
   * exceptions.
   *
   * <pre>{@code
   * try (var scope = I18n.use(user.locale())) {
   *   mailer.send(receipt());
   * }
   * }</pre>
   */
  public static Scope use(Locale locale) {
    return new Scope(LocaleScope.open(requireNonNull(locale, "locale")));
  }

  /**
   * Computes a value for a reader in a time zone. An {@link java.time.Instant} is shown in it, and
   * a value with a zone keeps its own. Outside, the zone is Spring's if one was set, else UTC.
   *
   * <pre>{@code String mail = I18n.withZone(user.zone(), () -> Messages.shipped(at));}</pre>
   */
  public static <T extends @Nullable Object> T withZone(ZoneId zone, Supplier<T> block) {
    ReaderZone scope = ReaderZone.open(requireNonNull(zone, "zone"));
    try (scope) {
      return block.get();
    }
  }

  /** Runs a block for a reader in a time zone. */
  public static void withZone(ZoneId zone, Runnable block) {
    ReaderZone scope = ReaderZone.open(requireNonNull(zone, "zone"));
    try (scope) {
      block.run();
    }
  }

  /**
   * Returns an executor whose tasks run in the locale and zone that were current when they were
   * submitted. Whatever a task does, its thread is left in the locale that it had. The given
   * executor gets each task as {@link #capture(Runnable)} returns it.
   *
   * <pre>{@code CompletableFuture.supplyAsync(this::render, I18n.propagating(pool));}</pre>
   */
  public static Executor propagating(Executor executor) {
    return task -> executor.execute(capture(task));
  }

  /**
   * Returns a task that runs in the present locale and zone, on any thread. If the given task is a
   * {@link java.util.concurrent.Future} or {@link Comparable}, so is the result, and an executor
   * can cancel, purge and order it as usual.
   */
  public static Runnable capture(Runnable task) {
    Locale locale = LocaleScope.currentLocale();
    ZoneId zone = ReaderZone.ofThread();
    return TaskWrapper.of(
        task,
        () -> {
          LocaleScope inLocale = LocaleScope.open(locale);
          ReaderZone inZone = ReaderZone.open(zone);
          try (inLocale;
              inZone) {
            task.run();
          }
        });
  }

  /** Returns a task that computes its value in the present locale and zone, on any thread. */
  public static <T extends @Nullable Object> Callable<T> capture(Callable<T> task) {
    requireNonNull(task, "task");
    Locale locale = LocaleScope.currentLocale();
    ZoneId zone = ReaderZone.ofThread();
    return () -> {
      LocaleScope inLocale = LocaleScope.open(locale);
      ReaderZone inZone = ReaderZone.open(zone);
      try (inLocale;
          inZone) {
        return task.call();
      }
    };
  }

  /** The current locale, or empty if each catalogue uses its default. */
  public static Optional<Locale> locale() {
    return Optional.ofNullable(LocaleScope.currentLocale());
  }

  /**
   * Says where the locale comes from outside of any {@link #withLocale}. A desktop application
   * might pass {@code Locale::getDefault}.
   *
   * @param source is asked at each call and may give null; null removes the source
   */
  public static void setLocaleSource(@Nullable Supplier<@Nullable Locale> source) {
    LocaleScope.setSource(source);
  }

  /** Sets the one handler of all problems. It starts as {@link ProblemHandler#logging()}. */
  public static void setProblemHandler(ProblemHandler handler) {
    Problems.setHandler(requireNonNull(handler, "handler"));
  }

  /**
   * Tells a listener of every problem, just before the handler and on the same thread. Unlike the
   * handler it replaces nothing, so it suits a library that counts problems.
   */
  public static void addProblemListener(Consumer<Problem> listener) {
    Problems.addListener(listener);
  }

  /** Undoes one {@link #addProblemListener}. */
  public static void removeProblemListener(Consumer<Problem> listener) {
    Problems.removeListener(listener);
  }

  /** A stretch of one thread's work in one locale. */
  public static final class Scope implements AutoCloseable {
    private final LocaleScope scope;

    private Scope(LocaleScope scope) {
      this.scope = scope;
    }

    /**
     * Brings back the locale from before, and ends inner scopes that were left open. It does
     * nothing the second time, or on another thread.
     */
    @Override
    public void close() {
      scope.close();
    }
  }
}
