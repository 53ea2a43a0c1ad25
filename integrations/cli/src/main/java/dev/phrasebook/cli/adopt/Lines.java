package dev.phrasebook.cli.adopt;

/** Works on the lines of a source text. */
final class Lines {
  private Lines() {}

  /** The offset of the line feed that ends an offset's line, or else the text's end. */
  static int end(CharSequence text, int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n') {
      end++;
    }
    return end;
  }

  /**
   * Deletes some code, with its lines if it has them to itself and a blank one that is then odd.
   */
  static void delete(StringBuilder text, int start, int end) {
    int first = text.lastIndexOf("\n", start - 1) + 1;
    int next = Math.min(end(text, end) + 1, text.length());
    if (!text.substring(first, start).isBlank() || !text.substring(end, next).isBlank()) {
      text.delete(start, end);
      return;
    }
    text.delete(first, next);
    int previous = text.lastIndexOf("\n", first - 2) + 1;
    String above = text.substring(previous, first).strip();
    String below = text.substring(first, end(text, first)).strip();
    if (below.isEmpty() && (above.isEmpty() || above.endsWith("{"))) {
      text.delete(first, end(text, first) + 1);
    } else if (above.isEmpty() && below.equals("}")) {
      text.delete(previous, first);
    }
  }
}
