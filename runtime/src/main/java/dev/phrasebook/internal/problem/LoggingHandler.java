package dev.phrasebook.internal.problem;

import dev.phrasebook.Problem;
import dev.phrasebook.ProblemHandler;
import dev.phrasebook.internal.log.Log;
import java.util.Optional;

/** Logs each fault once. */
public final class LoggingHandler implements ProblemHandler {
  /** The only one, so that it can be told from an application's handler. */
  public static final LoggingHandler INSTANCE = new LoggingHandler();

  private LoggingHandler() {}

  @Override
  public Optional<String> handle(Problem problem) {
    if (problem.isFault()) {
      Log.warnOnce(problem.toString());
    }
    return Optional.empty();
  }
}
