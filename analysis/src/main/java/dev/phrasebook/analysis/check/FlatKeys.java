package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a message of the default locale from the flat keys beside it, such as {@code error.404}.
 */
final class FlatKeys {
  private FlatKeys() {}

  /**
   * Returns the message of a key that is also a namespace, or null if the key is not both. For
   * compatibility, flat keys join a mapping beside them, unless it declares {@code @format},
   * {@code @ordinal} or {@code @positions}.
   */
  static @Nullable Entry ownMessage(Entry.Group group, Tag locale) {
    Entry own = group.children().get(Entry.Group.OWN);
    if (own != null
        || group.flat().isEmpty()
        || !declares(group, "@format", "@ordinal", "@positions")
        || group.flat().containsAll(group.children().keySet())) {
      return own;
    }
    boolean select = declares(group, "@select");
    Entry.Group parts =
        group.only(
            name ->
                !group.flat().contains(name)
                    || (select
                        ? Select.CATCH_ALLS.contains(name)
                        : PluralForm.ofKey(name) != null));
    boolean message =
        select
            || (Shapes.isPlural(parts, locale)
                && Shapes.plural(parts).names().contains(Plural.COUNT));
    return message && parts.children().size() < group.children().size() ? parts : null;
  }

  private static boolean declares(Entry.Group group, String... words) {
    return group.origin().comments().stream()
        .anyMatch(line -> Stream.of(words).anyMatch(line.text()::startsWith));
  }
}
