package dev.phrasebook.cli.adopt;

/** Says why a place is left as it is. */
final class Unproved extends Exception {
  private static final long serialVersionUID = 1;

  private Unproved(String reason) {
    super(reason, null, false, false);
  }

  static Unproved because(String reason) {
    return new Unproved(reason);
  }

  static void unless(boolean proved, String reason) throws Unproved {
    if (!proved) {
      throw new Unproved(reason);
    }
  }
}
