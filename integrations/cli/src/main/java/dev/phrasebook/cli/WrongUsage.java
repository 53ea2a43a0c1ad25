package dev.phrasebook.cli;

/** Ends a command with a message, the command's usage, and the exit status 2. */
final class WrongUsage extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongUsage(String message) {
    super(message);
  }
}
