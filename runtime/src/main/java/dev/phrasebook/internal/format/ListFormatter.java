package dev.phrasebook.internal.format;

import dev.phrasebook.Html;
import dev.phrasebook.internal.locale.Cldr;
import java.util.Collection;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Joins items with the connectors of {@code support.array}, else with CLDR's. */
final class ListFormatter {
  /** Before the sound of an i, Spanish says "e" for "y". */
  private static final Pattern SOUNDS_LIKE_I = Pattern.compile("(?i)(<[^>]*>)*+(i|hi(?![ae]))");

  /** Hebrew ties its "and" to the next word, with a hyphen if that is in another script. */
  private static final Pattern NOT_HEBREW = Pattern.compile("(<[^>]*>)*+\\P{InHebrew}");

  private final String language;
  private final String[] cldr;

  /** In the order of {@link Cldr#listConnectors}, with null where the locale has none. */
  private final @Nullable String[] own;

  ListFormatter(LocaleData data) {
    language = data.tag().language();
    cldr = Cldr.listConnectors(data.tag());
    own =
        new @Nullable String[] {
          data.connector("two_words_connector"),
          data.connector("last_word_connector"),
          data.connector("words_connector")
        };
  }

  String format(Collection<?> items, boolean html) {
    Object[] all = items.toArray();
    int closing = all.length == 2 ? 0 : 1;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < all.length; i++) {
      String item = escape(Objects.toString(all[i], ""), html && !(all[i] instanceof Html));
      if (i > 0) {
        text.append(escape(connector(i == all.length - 1 ? closing : 2, item), html));
      }
      text.append(item);
    }
    return text.append(all.length > 1 && own[closing] == null ? cldr[3] : "").toString();
  }

  private String connector(int position, String next) {
    String connector = own[position];
    if (connector != null) {
      return connector;
    }
    connector = cldr[position];
    if (position < 2 && language.equals("es") && SOUNDS_LIKE_I.matcher(next).lookingAt()) {
      return " e ";
    }
    return position < 2 && language.equals("he") && NOT_HEBREW.matcher(next).lookingAt()
        ? connector + "-"
        : connector;
  }

  private static String escape(String text, boolean needed) {
    return needed ? Html.escape(text).toString() : text;
  }
}
