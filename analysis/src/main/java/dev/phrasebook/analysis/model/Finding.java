package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import org.jspecify.annotations.Nullable;

/**
 * One diagnostic.
 *
 * @param check the rule
 * @param level how much it matters, after the settings
 * @param key the full key with its locale, or empty
 * @param place where to look; null for a finding about a whole locale or folder
 * @param message what is wrong and how to mend it
 * @param firstListed for a finding that lists keys of one locale, the first of them; else null
 */
public record Finding(
    Check check,
    Check.Level level,
    String key,
    @Nullable Place place,
    String message,
    @Nullable ListedKey firstListed) {
  /** A key that a locale lacks or should not have. */
  public record ListedKey(Tag locale, String key) {}

  /** Makes a finding that lists no keys. */
  public Finding(
      Check check, Check.Level level, String key, @Nullable Place place, String message) {
    this(check, level, key, place, message, null);
  }

  /** Keeps line breaks and terminal escapes in users' keys out of the message. */
  public Finding {
    message = message.replaceAll("\\p{Cc}", " ");
  }

  /** The place, the check and the message; below them the source line and a caret. */
  @Override
  public String toString() {
    String sentence = "[" + check.id() + "] " + message;
    return place == null ? sentence : place + ": " + sentence + "\n" + place.excerpt();
  }
}
