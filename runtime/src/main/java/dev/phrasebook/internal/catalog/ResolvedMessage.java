package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Template;
import org.jspecify.annotations.Nullable;

/**
 * A message as a fallback chain gives it, with links followed.
 *
 * @param message never a link
 * @param origin the locale that it was found in, whose plural rule applies
 * @param foreign whether that locale is of another language than the requested one
 * @param next what the rest of the chain has, if this message leaves a count or case without text
 */
public record ResolvedMessage(
    Message message, Bundle origin, boolean foreign, @Nullable ResolvedMessage next) {

  /**
   * Returns the form that a count picks, or null if there is no text for it.
   *
   * @param part the message or one of its cases; a plain text is the form for every count
   */
  public @Nullable Template form(@Nullable Message part, @Nullable Object count) {
    if (part instanceof Plural plural) {
      return plural.get(plural.formFor(origin.ruleFor(plural), count));
    }
    return part instanceof Template text ? text : null;
  }

  /** The same for a whole count, which is not boxed. */
  public @Nullable Template form(@Nullable Message part, long count) {
    return part instanceof Plural plural
        ? plural.get(plural.formFor(origin.ruleFor(plural), count))
        : form(part, null);
  }
}
