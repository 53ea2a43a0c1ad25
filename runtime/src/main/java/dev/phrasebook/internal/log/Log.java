package dev.phrasebook.internal.log;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The runtime's log, in which no text from outside can start a line. */
public final class Log {
  static final String NAME = "dev.phrasebook";

  /**
   * Keys and locales can come from requests, so old lines are forgotten and may be logged again.
   */
  private static final int REMEMBERED = 2048;

  private static final int MAX_LINE = 400;
  private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

  enum Severity {
    INFO,
    WARNING
  }

  private Log() {}

  /** Logs good news. */
  public static void info(String line) {
    write(Severity.INFO, line);
  }

  /** Logs something that needs mending. */
  public static void warning(String line) {
    write(Severity.WARNING, line);
  }

  /** Logs the start of a warning, unless that is in the log already. */
  public static void warnOnce(String text) {
    String line = text.length() > MAX_LINE ? text.substring(0, MAX_LINE) + "..." : text;
    if (LOGGED.size() >= REMEMBERED && !LOGGED.contains(line)) {
      LOGGED.clear();
    }
    if (LOGGED.add(line)) {
      warning(line);
    }
  }

  private static void write(Severity severity, String text) {
    String line = text.replaceAll("\\R|\\p{Cc}", " ");
    try {
      PlatformLog.write(severity, line);
    } catch (NoClassDefFoundError | NoSuchMethodError absent) {
      JavaUtilLog.write(severity, line);
    }
  }
}
