package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.message.Message;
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
    Message message, Bundle origin, boolean foreign, @Nullable ResolvedMessage next) {}
