package dev.phrasebook;

/** An edit is based on text that has since been changed. Read the present text, and edit that. */
public final class ConflictException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ConflictException(String subject) {
    super(subject + " has been changed since it was read, so this edit is not stored.");
  }
}
