package dev.phrasebook;

import dev.phrasebook.internal.problem.LoggingHandler;
import java.util.Optional;

/**
 * Hears of missing keys, missing and null arguments, and fallback. It runs on the caller's thread,
 * and what it throws reaches the caller. It also hears of skipped overrides, on the thread that
 * loads them.
 *
 * <pre>{@code
 * I18n.setProblemHandler(problem -> {
 *   metrics.increment("i18n." + problem.kind());
 *   return ProblemHandler.logging().handle(problem);
 * });
 * }</pre>
 */
@FunctionalInterface
public interface ProblemHandler {
  /**
   * Handles a problem.
   *
   * @return text for the call to return instead of its usual result, or empty. It is escaped where
   *     the call returns markup.
   */
  Optional<String> handle(Problem problem);

  /**
   * The default handler. It logs each fault once, as a warning of the {@link System.Logger} named
   * {@code dev.phrasebook}, and ignores fallback. Where the platform has no such logger, as on
   * Android, it logs to {@code java.util.logging}.
   */
  static ProblemHandler logging() {
    return LoggingHandler.INSTANCE;
  }

  /** A handler for tests. It throws a {@link TranslationException} for every fault. */
  static ProblemHandler strict() {
    return problem -> {
      if (problem.isFault()) {
        throw new TranslationException(problem);
      }
      return Optional.empty();
    };
  }
}
