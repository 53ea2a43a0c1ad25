package dev.phrasebook.internal.state;

import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A stretch of one thread's work in one locale. The innermost one gives the current locale. */
public final class LocaleScope implements AutoCloseable {
  private static final ThreadLocal<@Nullable LocaleScope> INNERMOST = new ThreadLocal<>();

  private static volatile @Nullable Supplier<@Nullable Locale> source;
  private static volatile @Nullable LocaleHost host;

  private final @Nullable Locale locale;
  private final @Nullable Runnable undo;
  private final @Nullable LocaleScope outer = INNERMOST.get();

  // These two spare the search by locale while the thread keeps to one catalogue.
  private @Nullable CatalogState<?> lastState;
  private @Nullable Object lastView;

  private LocaleScope(@Nullable Locale locale) {
    this.locale = locale;
    LocaleHost present = host;
    undo = present == null ? null : present.bind(locale);
  }

  /** Starts a scope on this thread. With null, each catalogue uses its default locale. */
  public static LocaleScope open(@Nullable Locale locale) {
    LocaleScope scope = new LocaleScope(locale);
    INNERMOST.set(scope);
    return scope;
  }

  /** Says where the locale comes from outside of any scope. */
  public static void setSource(@Nullable Supplier<@Nullable Locale> next) {
    source = next;
  }

  /** Shares the current locale with a framework. Null ends that. */
  public static void setHost(@Nullable LocaleHost next) {
    host = next;
  }

  static @Nullable LocaleHost host() {
    return host;
  }

  /** The current locale, or null if each catalogue uses its default. */
  public static @Nullable Locale currentLocale() {
    LocaleScope scope = INNERMOST.get();
    LocaleHost present = host;
    // The host was told of a scope that can be undone, and may have a later locale.
    if (scope != null && (scope.undo == null || present == null)) {
      return scope.locale;
    }
    if (present == null) {
      return fromSource();
    }
    Locale locale = present.threadLocale();
    if (locale == null) {
      locale = fromSource();
    }
    return locale != null ? locale : present.defaultLocale();
  }

  private static @Nullable Locale fromSource() {
    Supplier<@Nullable Locale> present = source;
    return present == null ? null : present.get();
  }

  /** Returns a catalogue's view for the current locale. */
  public static <V> V currentView(CatalogState<V> state) {
    LocaleScope scope = INNERMOST.get();
    if (scope == null || scope.undo != null) {
      return state.viewOrDefault(currentLocale());
    }
    @SuppressWarnings("unchecked") // It is returned only if this state made it.
    V view = (V) scope.lastView;
    if (view == null || scope.lastState != state) {
      if (scope.locale == null) {
        return state.viewOrDefault(null); // It may follow the JVM's locale.
      }
      view = state.view(scope.locale);
      scope.lastState = state;
      scope.lastView = view;
    }
    return view;
  }

  /** Ends this scope and those inside it, if it is open on this thread. */
  @Override
  public void close() {
    for (LocaleScope open = INNERMOST.get(); open != null; open = open.outer) {
      if (open == this) {
        INNERMOST.set(outer);
        if (undo != null) {
          undo.run();
        }
        return;
      }
    }
  }
}
