package dev.phrasebook;

/** The runtime's log, in which no text from outside can start a line. */
final class Log {
  private Log() {}

  static void info(String line) {
    write(System.Logger.Level.INFO, line);
  }

  static void warning(String line) {
    write(System.Logger.Level.WARNING, line);
  }

  private static void write(System.Logger.Level level, String line) {
    System.getLogger("dev.phrasebook").log(level, line.replaceAll("\\R|\\p{Cc}", " "));
  }
}
