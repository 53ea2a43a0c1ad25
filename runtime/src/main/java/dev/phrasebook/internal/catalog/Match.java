package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Select;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a lookup found.
 *
 * @param key the key, which may go on to name a form, a case or an item
 * @param found the message, or that part of it
 * @param html whether the message is markup
 */
public record Match(String key, ResolvedMessage found, boolean html) {
  /**
   * Returns the first key that the nearest locale has, or null if no locale has any.
   *
   * @param counted whether there is a count, with which a namespace's forms are a message
   */
  public static @Nullable Match best(Table table, List<String> keys, boolean counted) {
    Match best = null;
    for (String key : keys) {
      Match match = of(table, key);
      ResolvedMessage forms = match == null && counted ? table.findForms(key) : null;
      if (forms != null) {
        match = new Match(key, forms, false); // No form's key is an HTML key.
      }
      if (match != null
          && (best == null || table.distanceTo(match.found) < table.distanceTo(best.found))) {
        best = match;
      }
    }
    return best;
  }

  private static @Nullable Match of(Table table, String key) {
    String owner = key;
    // A key goes at most two levels into a message: a case, then a form.
    for (int depth = 0; depth <= 2; depth++, owner = Keys.parent(owner)) {
      ResolvedMessage found = table.find(owner);
      if (found != null) {
        found = depth == 0 ? found : part(found, key.substring(owner.length() + 1));
        return found == null ? null : new Match(key, found, Keys.isHtml(owner));
      }
    }
    return null;
  }

  private static @Nullable ResolvedMessage part(@Nullable ResolvedMessage whole, String name) {
    if (whole == null) {
      return null;
    }
    Message message = whole.message();
    Message part =
        message instanceof Select select && select.cases().containsKey(name)
            ? select.cases().get(name)
            : message.texts().get(name);
    ResolvedMessage next = part(whole.next(), name);
    return part == null ? next : new ResolvedMessage(part, whole.origin(), whole.foreign(), next);
  }
}
