package dev.phrasebook.analysis.read;

import java.util.BitSet;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Lets SnakeYAML scan text that is already in memory. Its own reader takes quadratic time on a long
 * word, and counts code points where we need offsets.
 *
 * <p>SnakeYAML refuses four things that locale files have: {@code [:day, :month]}, the escape
 * {@code \/}, tabs between tokens, and Unicode line breaks in JSON strings. For these, {@link
 * #peek} returns a harmless substitute. Values are copied by {@link #prefix}, so they keep the real
 * characters.
 */
final class TextCursor extends StreamReader {
  private static final int[] NO_SNIPPET = {};

  private final String text;

  /** A copy of the text, since an array is faster than {@code charAt} before the JIT has run. */
  private final char[] chars;

  private final boolean json;
  private final BitSet separatingTabs;
  private int index;
  private int line;
  private int column;
  private Mark mark = new Mark("", 0, 0, 0, NO_SNIPPET, 0);

  TextCursor(String text, boolean json) {
    super("");
    this.text = text;
    this.chars = text.toCharArray();
    this.json = json;
    separatingTabs = json ? new BitSet() : SeparatingTabs.in(text);
  }

  @Override
  public int peek() {
    return peek(0);
  }

  @Override
  public int peek(int ahead) {
    if (index + ahead >= chars.length) {
      return 0;
    }
    char c = chars[index + ahead];
    return json || c == ':' || c == '\\' || c == '\t' ? substitute(c, ahead) : c;
  }

  /** A separate method, so that {@link #peek} is small enough to inline. */
  private int substitute(char c, int ahead) {
    if (c == '\\' && text.startsWith("/", index + ahead + 1) && !isEscaped(index + ahead)) {
      return '^'; // Hides the escape from the scanner. Events resolves it afterwards.
    }
    if (c == '\t' && separatingTabs.get(index + ahead)) {
      return ' ';
    }
    if (!json) {
      return c == ':' && startsSymbol(index + ahead) ? '_' : c;
    }
    // JSON allows tabs anywhere, and has no Unicode line breaks.
    return c == '\t' ? ' ' : isUnicodeBreak(c) ? '_' : c;
  }

  /** Whether a colon starts a Ruby symbol, as in {@code [:day, :month]}. */
  private boolean startsSymbol(int colon) {
    return colon > 0
        && colon + 1 < text.length()
        && " \t[,{".indexOf(text.charAt(colon - 1)) >= 0
        && Character.isLetter(text.charAt(colon + 1));
  }

  /** Returns the double-quoted scalar that ends at this offset, as written and with its quotes. */
  String quotedBefore(int end) {
    int quote = text.lastIndexOf('"', end - 2);
    while (isEscaped(quote)) {
      quote = text.lastIndexOf('"', quote - 1);
    }
    return text.substring(quote, end);
  }

  /** Whether an odd number of backslashes stands before this offset. */
  private boolean isEscaped(int offset) {
    int start = offset;
    while (start > 0 && text.charAt(start - 1) == '\\') {
      start--;
    }
    return (offset - start) % 2 == 1;
  }

  @Override
  public String prefix(int length) {
    return text.substring(index, Math.min(text.length(), index + length));
  }

  @Override
  public String prefixForward(int length) {
    String prefix = prefix(length);
    index += prefix.length();
    column += prefix.length();
    return prefix;
  }

  @Override
  public void forward() {
    forward(1);
  }

  @Override
  public void forward(int length) {
    for (int left = length; left > 0 && index < text.length(); left--) {
      int c = peek();
      index++;
      if (c == '\n' || (c == '\r' && peek() != '\n') || isUnicodeBreak(c)) {
        line++;
        column = 0;
      } else {
        column++;
      }
    }
  }

  private static boolean isUnicodeBreak(int c) {
    return c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  @Override
  public Mark getMark() {
    if (mark.getIndex() != index) { // The scanner asks several times at each place.
      mark = new Mark("", index, line, column, NO_SNIPPET, 0);
    }
    return mark;
  }

  @Override
  public int getIndex() {
    return index;
  }

  @Override
  public int getLine() {
    return line;
  }

  @Override
  public int getColumn() {
    return column;
  }

  /** SnakeYAML limits a document's length by this; the limit here is on the file's size. */
  @Override
  public int getDocumentIndex() {
    return 0;
  }
}
