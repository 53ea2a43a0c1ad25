package dev.phrasebook.internal.html;

import dev.phrasebook.internal.message.Placeholder;
import dev.phrasebook.internal.message.Template;
import java.util.regex.Pattern;

/** Stands in for arguments while markup is read: each is a word between two marks. */
final class ArgumentMarkers {
  /** Free for this use, since browsers never take it for syntax. */
  static final char MARK = '\0';

  /** Matches one argument. Its first group is the name. */
  static final Pattern MARKED = Pattern.compile("\0([^\0%]*+)[^\0]*+\0");

  private static final Pattern SYNTAX = Pattern.compile("[\0\\s<>\"'=/]");

  private ArgumentMarkers() {}

  /** Returns the text with its arguments marked. */
  static String mark(Template text) {
    StringBuilder markup = new StringBuilder(literal(text.head()));
    for (Placeholder each : text.placeholders()) {
      // A format can pad or cut a value, so it makes another argument of it.
      String word = each.format() == null ? each.name() : each.name() + "%" + each.format();
      markup.append(MARK).append(SYNTAX.matcher(word).replaceAll("_")).append(MARK);
      markup.append(literal(each.after()));
    }
    return markup.toString();
  }

  static boolean areIn(String markup) {
    return markup.indexOf(MARK) >= 0;
  }

  private static String literal(String text) {
    return text.replace(MARK, '\uFFFD');
  }
}
