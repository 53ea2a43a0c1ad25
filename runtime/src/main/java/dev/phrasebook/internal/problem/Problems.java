package dev.phrasebook.internal.problem;

import dev.phrasebook.Problem;
import dev.phrasebook.ProblemHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The handler and the listeners that all catalogues report to. */
public final class Problems {
  private static volatile ProblemHandler handler = LoggingHandler.INSTANCE;
  private static volatile List<Consumer<Problem>> listeners = List.of();
  private static volatile boolean reportsFallback;

  private Problems() {}

  /** The application's handler. */
  public static ProblemHandler handler() {
    return handler;
  }

  /** Replaces the handler. */
  public static synchronized void setHandler(ProblemHandler next) {
    handler = next;
    setListeners(listeners);
  }

  /** Adds a listener after the others. */
  public static synchronized void addListener(Consumer<Problem> listener) {
    List<Consumer<Problem>> more = new ArrayList<>(listeners);
    more.add(listener);
    setListeners(more);
  }

  /** Undoes one {@link #addListener}. */
  public static synchronized void removeListener(Consumer<Problem> listener) {
    List<Consumer<Problem>> fewer = new ArrayList<>(listeners);
    fewer.remove(listener);
    setListeners(fewer);
  }

  private static void setListeners(List<Consumer<Problem>> next) {
    listeners = List.copyOf(next);
    reportsFallback = handler != LoggingHandler.INSTANCE || !next.isEmpty();
  }

  /** Whether the handler wants to know of fallback. If not, calls skip the report. */
  public static boolean reportsFallback() {
    return reportsFallback;
  }

  /** Tells the listeners and then a handler of a problem, and returns the handler's answer. */
  public static Optional<String> report(Problem problem, ProblemHandler chosen) {
    listeners.forEach(listener -> listener.accept(problem));
    return chosen.handle(problem);
  }
}
