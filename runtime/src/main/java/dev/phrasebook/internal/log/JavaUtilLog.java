package dev.phrasebook.internal.log;

import java.util.logging.Level;
import java.util.logging.Logger;

/** The log of platforms that have no other, such as Android. Elsewhere it is never loaded. */
final class JavaUtilLog {
  private JavaUtilLog() {}

  static void write(Log.Severity severity, String line) {
    Logger.getLogger(Log.NAME)
        .log(severity == Log.Severity.WARNING ? Level.WARNING : Level.INFO, line);
  }
}
