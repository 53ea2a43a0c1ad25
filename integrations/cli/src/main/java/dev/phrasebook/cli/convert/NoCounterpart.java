package dev.phrasebook.cli.convert;

/** Says why a message cannot be written in a locale file. */
final class NoCounterpart extends Exception {
  private static final long serialVersionUID = 1;

  NoCounterpart(String reason) {
    super(reason);
  }

  /** The note, without its subject. */
  String sentence() {
    return "is left out: " + getMessage();
  }
}
