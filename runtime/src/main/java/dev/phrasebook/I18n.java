package dev.phrasebook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The current locale and the problem handler, which all generated classes share.
 *
 * <p>The current locale is that of the thread's innermost {@link #withLocale} or {@link #use}, else
 * what the {@linkplain #setLocaleSource locale source} gives, else each catalogue's default locale.
 * The JVM's default locale plays no part, and a new thread inherits nothing.
 */
public final class I18n {
  private static final ThreadLocal<@Nullable Scope> INNERMOST = new ThreadLocal<>();

  private static volatile @Nullable Supplier<@Nullable Locale> localeSource;

  private static volatile ProblemHandler problemHandler = ProblemHandler.logging();
  private static volatile List<Consumer<Problem>> listeners = List.of();

  /** Whether anyone hears of fallback. Typed calls skip reporting it if not. */
  private static volatile boolean fallbackIsHeard;

  private I18n() {}

  /**
   * Computes a value in a locale.
   *
   * <pre>{@code String page = I18n.withLocale(Locale.GERMAN, () -> render());}</pre>
   */
  public static <T extends @Nullable Object> T withLocale(Locale locale, Supplier<T> block) {
    Scope scope = use(locale);
    try (scope) {
      return block.get();
    }
  }

  /** Runs a block in a locale. */
  public static void withLocale(Locale locale, Runnable block) {
    Scope scope = use(locale);
    try (scope) {
      block.run();
    }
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
    return new Scope(requireNonNull(locale, "locale"));
  }

  /**
   * Returns an executor whose tasks run in the locale that was current when they were submitted.
   * Whatever a task does, its thread is left in the locale that it had.
   *
   * <pre>{@code CompletableFuture.supplyAsync(this::render, I18n.propagating(pool));}</pre>
   */
  public static Executor propagating(Executor executor) {
    return task -> executor.execute(capture(task));
  }

  /** Returns a task that runs in the locale that is current now, on any thread. */
  public static Runnable capture(Runnable task) {
    Locale locale = currentOrNull();
    return () -> {
      Scope scope = new Scope(locale);
      try (scope) {
        task.run();
      }
    };
  }

  /** Returns a task that computes its value in the locale that is current now, on any thread. */
  public static <T extends @Nullable Object> Callable<T> capture(Callable<T> task) {
    Locale locale = currentOrNull();
    return () -> {
      Scope scope = new Scope(locale);
      try (scope) {
        return task.call();
      }
    };
  }

  /** The current locale, or empty if each catalogue uses its default. */
  public static Optional<Locale> locale() {
    return Optional.ofNullable(currentOrNull());
  }

  /** Returns a catalogue's view for the current locale. */
  static Catalog currentView(CatalogState state) {
    Scope scope = INNERMOST.get();
    if (scope == null) {
      Supplier<@Nullable Locale> source = localeSource;
      return state.viewOrDefault(source == null ? null : source.get());
    }
    Catalog view = scope.lastView;
    if (view == null || view.state() != state) {
      view = state.viewOrDefault(scope.locale);
      scope.lastView = view;
    }
    return view;
  }

  private static @Nullable Locale currentOrNull() {
    Scope scope = INNERMOST.get();
    if (scope != null) {
      return scope.locale;
    }
    Supplier<@Nullable Locale> source = localeSource;
    return source == null ? null : source.get();
  }

  /**
   * Says where the locale comes from outside of any {@link #withLocale}. A desktop application
   * might pass {@code Locale::getDefault}.
   *
   * @param source is asked at each call and may give null; null removes the source
   */
  public static void setLocaleSource(@Nullable Supplier<@Nullable Locale> source) {
    localeSource = source;
  }

  /** Sets the one handler of all problems. It starts as {@link ProblemHandler#logging()}. */
  public static synchronized void setProblemHandler(ProblemHandler handler) {
    problemHandler = requireNonNull(handler, "handler");
    setListeners(listeners);
  }

  /**
   * Tells a listener of every problem, just before the handler and on the same thread. Unlike the
   * handler it replaces nothing, so it suits a library that counts problems.
   */
  public static synchronized void addProblemListener(Consumer<Problem> listener) {
    List<Consumer<Problem>> more = new ArrayList<>(listeners);
    more.add(listener);
    setListeners(more);
  }

  /** Undoes one {@link #addProblemListener}. */
  public static synchronized void removeProblemListener(Consumer<Problem> listener) {
    List<Consumer<Problem>> fewer = new ArrayList<>(listeners);
    fewer.remove(listener);
    setListeners(fewer);
  }

  private static void setListeners(List<Consumer<Problem>> next) {
    listeners = List.copyOf(next);
    fallbackIsHeard = problemHandler != ProblemHandler.logging() || !next.isEmpty();
  }

  static ProblemHandler problemHandler() {
    return problemHandler;
  }

  /** Tells the listeners and then a handler of a problem, and returns the handler's answer. */
  static Optional<String> report(Problem problem, ProblemHandler handler) {
    listeners.forEach(listener -> listener.accept(problem));
    return handler.handle(problem);
  }

  static boolean fallbackIsHeard() {
    return fallbackIsHeard;
  }

  /** A stretch of one thread's work in one locale. */
  public static final class Scope implements AutoCloseable {
    private final @Nullable Locale locale;
    private final @Nullable Scope outer = INNERMOST.get();

    /** Spares the search by locale while the thread keeps to one catalogue. */
    private @Nullable Catalog lastView;

    private Scope(@Nullable Locale locale) {
      this.locale = locale;
      INNERMOST.set(this);
    }

    /**
     * Brings back the locale from before, and ends inner scopes that were left open. It does
     * nothing the second time, or on another thread.
     */
    @Override
    public void close() {
      for (Scope open = INNERMOST.get(); open != null; open = open.outer) {
        if (open == this) {
          INNERMOST.set(outer);
          return;
        }
      }
    }
  }
}
