package dev.phrasebook.internal.message;

/**
 * A translation's text for a key such as {@code files.one} that shows a count, where the default
 * locale's text shows none. The generated method {@code one()} has no count to give it, so only a
 * lookup of the namespace with a count may use it.
 */
public final class CountedForm {
  private final String key;

  /** Stands for the counted text of a key that is named like a plural form. */
  public CountedForm(String key) {
    this.key = key;
  }

  /** Its name among a locale's messages, and in compiled catalogues. No key ends in a dot. */
  public String storedName() {
    return key + ".";
  }

  /** Whether a name among a locale's messages is that of a counted form, and not a key. */
  public static boolean isStoredName(String name) {
    return name.endsWith(".");
  }
}
