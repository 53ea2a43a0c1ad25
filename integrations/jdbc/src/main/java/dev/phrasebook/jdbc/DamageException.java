package dev.phrasebook.jdbc;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The database answers, but the store in it is not whole. The message names the remedy. */
final class DamageException extends SQLException {
  private static final long serialVersionUID = 1;

  DamageException(String message, @Nullable SQLException cause) {
    super(message, cause);
  }

  /** For a state that a restore passes through. */
  static DamageException unlessRestoring(String finding, String remedy) {
    return new DamageException(
        finding + ". If a restore is running, wait for its end. Otherwise " + remedy + ".", null);
  }

  /** For overrides that are gone, which may also be what somebody wanted. */
  static DamageException loss(String finding) {
    return unlessRestoring(
        finding,
        "restore a backup, or set the token in phrasebook_revision to a new value to serve what is there now");
  }

  static DamageException madeAnew() {
    return loss("Phrasebook's tables were made anew, and lack the overrides that they had");
  }
}
