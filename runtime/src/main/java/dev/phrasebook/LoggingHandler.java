package dev.phrasebook;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Logs each fault once. */
final class LoggingHandler implements ProblemHandler {
  static final LoggingHandler INSTANCE = new LoggingHandler();

  /**
   * Keys and locales can come from requests, so old faults are forgotten and may be logged again.
   */
  private static final int REMEMBERED = 2048;

  private static final int MAX_LINE = 400;

  private final Set<String> logged = ConcurrentHashMap.newKeySet();

  private LoggingHandler() {}

  @Override
  public Optional<String> handle(Problem problem) {
    if (problem.isFault()) {
      logOnce(problem.toString());
    }
    return Optional.empty();
  }

  void logOnce(String text) {
    String line = text.length() > MAX_LINE ? text.substring(0, MAX_LINE) + "..." : text;
    if (logged.size() >= REMEMBERED && !logged.contains(line)) {
      logged.clear();
    }
    if (logged.add(line)) {
      Log.warning(line);
    }
  }
}
