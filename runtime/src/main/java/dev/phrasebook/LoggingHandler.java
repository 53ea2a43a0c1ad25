package dev.phrasebook;

import dev.phrasebook.internal.log.Log;
import java.util.Optional;

/** Logs each fault once. */
final class LoggingHandler implements ProblemHandler {
  static final LoggingHandler INSTANCE = new LoggingHandler();

  private LoggingHandler() {}

  @Override
  public Optional<String> handle(Problem problem) {
    if (problem.isFault()) {
      Log.warnOnce(problem.toString());
    }
    return Optional.empty();
  }
}
