package dev.phrasebook.internal.log;

import java.lang.System.Logger.Level;

/**
 * The only class that names {@link System.Logger}, so that all others link where that is missing.
 */
final class PlatformLog {
  private PlatformLog() {}

  static void write(Log.Severity severity, String line) {
    System.getLogger(Log.NAME)
        .log(severity == Log.Severity.WARNING ? Level.WARNING : Level.INFO, line);
  }
}
