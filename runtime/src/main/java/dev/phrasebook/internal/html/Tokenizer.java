package dev.phrasebook.internal.html;

import dev.phrasebook.internal.html.Token.Attribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Splits markup where the HTML standard's tokeniser does, starting in its data state. As in the
 * standard, the caller decides where raw text begins. An argument counts as a letter.
 */
final class Tokenizer {
  /** All that HTML takes for white space. A vertical tab or a no-break space is none. */
  private static final String SPACE = " \t\n\f\r";

  private static final Set<String> RAW_TEXT = Set.of("script", "style", "title", "textarea");

  private final String markup;
  private int position;

  Tokenizer(String markup) {
    this.markup = markup;
  }

  /** Whether anything but text starts at or after an index. */
  static boolean hasMarkup(String markup, int from) {
    return endOfText(markup, from) < markup.length();
  }

  boolean hasNext() {
    return position < markup.length();
  }

  Token next() {
    int start = position;
    position = endOfText(markup, start);
    if (position > start) {
      return token(Token.Type.TEXT, start);
    }
    position++;
    if (markup.startsWith("!--", position)) {
      return comment(start);
    }
    Token.Type type = take('/') ? Token.Type.END_TAG : Token.Type.START_TAG;
    if (hasNext() && startsName(markup.charAt(position))) {
      return tag(type, start);
    }
    until(">");
    return token(take('>') ? Token.Type.COMMENT : Token.Type.UNFINISHED, start);
  }

  /** Returns what stands before an element's end tag, if it is raw text, without moving on. */
  String peekRawText(String element) {
    for (int i = markup.indexOf("</", position); i >= 0; i = markup.indexOf("</", i + 2)) {
      int after = i + 2 + element.length();
      if (after < markup.length()
          && (SPACE + "/>").indexOf(markup.charAt(after)) >= 0
          && lowerCase(markup.substring(i + 2, after)).equals(element)) {
        return markup.substring(position, i);
      }
    }
    return markup.substring(position);
  }

  /** Moves past the content of an element that holds no tags, and returns it; else nothing. */
  String takeRawText(String element) {
    String raw = RAW_TEXT.contains(element) ? peekRawText(element) : "";
    skip(raw.length());
    return raw;
  }

  void skip(int length) {
    position += length;
  }

  private static int endOfText(String markup, int from) {
    for (int i = markup.indexOf('<', from); i >= 0; i = markup.indexOf('<', i + 1)) {
      // At the very end, what the page has next could make a tag of it.
      if (i + 1 == markup.length()
          || startsName(markup.charAt(i + 1))
          || "/!?".indexOf(markup.charAt(i + 1)) >= 0) {
        return i;
      }
    }
    return markup.length();
  }

  private static boolean startsName(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == ArgumentMarkers.MARK;
  }

  private Token comment(int start) {
    // The opening dashes can close it too, as in <!-->, but not before an exclamation mark.
    for (int i = markup.indexOf("--", start); i >= 0; i = markup.indexOf("--", i + 1)) {
      position = i + 2;
      if (take('>') || (i >= start + "<!--".length() && take('!') && take('>'))) {
        return token(Token.Type.COMMENT, start);
      }
    }
    position = markup.length();
    return token(Token.Type.UNFINISHED, start);
  }

  private Token tag(Token.Type type, int start) {
    String name = lowerCase(until(SPACE + "/>"));
    List<Attribute> attributes = new ArrayList<>();
    for (past(SPACE + "/"); hasNext(); past(SPACE + "/")) {
      if (take('>')) {
        return new Token(type, markup.substring(start, position), name, attributes);
      }
      attributes.add(attribute());
    }
    return token(Token.Type.UNFINISHED, start);
  }

  private Attribute attribute() {
    String name = lowerCase((take('=') ? "=" : "") + until(SPACE + "/>="));
    past(SPACE);
    if (!take('=')) {
      return new Attribute(name, "", "");
    }
    past(SPACE);
    String quote = take('"') ? "\"" : take('\'') ? "'" : "";
    String value = until(quote.isEmpty() ? SPACE + ">" : quote);
    if (!quote.isEmpty()) {
      take(quote.charAt(0));
    }
    return new Attribute(name, quote, value);
  }

  private Token token(Token.Type type, int start) {
    return new Token(type, markup.substring(start, position), "", List.of());
  }

  private boolean take(char c) {
    boolean found = hasNext() && markup.charAt(position) == c;
    if (found) {
      position++;
    }
    return found;
  }

  private String until(String stops) {
    int start = position;
    while (hasNext() && stops.indexOf(markup.charAt(position)) < 0) {
      position++;
    }
    return markup.substring(start, position);
  }

  private void past(String skipped) {
    while (hasNext() && skipped.indexOf(markup.charAt(position)) >= 0) {
      position++;
    }
  }

  /** Unlike equalsIgnoreCase, this takes neither a long s nor a dotless i for ASCII. */
  private static String lowerCase(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
