package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.rule.Check;

/**
 * Refuses JavaScript comments in JSON. The YAML parser would not always fail on one, but could read
 * it as part of the next key or the last value.
 */
final class JsonComments {
  private JsonComments() {}

  static void refuse(Source source) throws UnreadableFile {
    String text = source.text();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || (c == '\'' && startsToken(text, i))) {
        i = closingQuote(text, i);
      } else if (c == '#' && startsToken(text, i)) {
        i = source.lineEnd(i);
      } else if (text.startsWith("/*", i)
          || (text.startsWith("//", i) && !text.startsWith("://", i - 1))) {
        throw new UnreadableFile(
            Check.SYNTAX,
            source,
            i,
            "This is a comment, which JSON does not allow. Delete it, or use a YAML file.");
      }
    }
  }

  private static boolean startsToken(String text, int offset) {
    return offset == 0 || " \t\r\n{[,:".indexOf(text.charAt(offset - 1)) >= 0;
  }

  private static int closingQuote(String text, int opening) {
    char quote = text.charAt(opening);
    int i = opening + 1;
    while (i < text.length() && text.charAt(i) != quote) {
      i += quote == '"' && text.charAt(i) == '\\' ? 2 : 1;
    }
    return i;
  }
}
