package dev.phrasebook.internal.rule;

import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;

/**
 * Something that is wrong with a message.
 *
 * @param check the rule that it breaks
 * @param form the name of the text that is at fault, or empty for the whole message
 * @param culprit the characters to point at, or empty
 * @param message what is wrong and how to mend it, worded to follow the key
 * @param alternative a remedy that takes code or settings, which translators are spared; or empty
 */
public record Fault(Check check, String form, String culprit, String message, String alternative) {
  /** Makes a fault that anyone mends in the same way. */
  public Fault(Check check, String form, String culprit, String message) {
    this(check, form, culprit, message, "");
  }

  /** The message as a build gives it, with the alternative in its last sentence. */
  public String forDevelopers() {
    return alternative.isEmpty()
        ? message
        : message.substring(0, message.length() - 1) + ", or " + alternative + ".";
  }

  /** Returns the check and the whole sentence, for a message with this locale and key. */
  public String describe(Tag locale, String key) {
    return "[" + check.id() + "] " + Keys.join(locale + "." + key, form) + " " + message;
  }
}
