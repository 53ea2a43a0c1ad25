package dev.phrasebook.analysis.uses;

import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Some text of a template that can be cut and rewritten, and still knows where it was written. */
final class Snippet {
  private final Source source;
  private final String text;

  /**
   * From {@link #first} on, the offset in the source of each character, and of the end. Slices
   * share the array.
   */
  private final int[] offsets;

  private final int first;

  private Snippet(Source source, String text, int[] offsets, int first) {
    this.source = source;
    this.text = text;
    this.offsets = offsets;
    this.first = first;
  }

  static Snippet of(Source source) {
    int[] offsets = new int[source.text().length() + 1];
    Arrays.setAll(offsets, index -> index);
    return new Snippet(source, source.text(), offsets, 0);
  }

  String text() {
    return text;
  }

  int length() {
    return text.length();
  }

  Place place() {
    return new Place(source, offsets[first]);
  }

  Snippet slice(int start, int end) {
    return new Snippet(source, text.substring(start, end), offsets, first + start);
  }

  Snippet from(int start) {
    return slice(start, length());
  }

  Snippet strip() {
    int start = length() - text.stripLeading().length();
    return slice(start, start + text.strip().length());
  }

  /** Replaces each match with a text that is no longer, and takes the match's place. */
  Snippet replace(Pattern pattern, Function<MatchResult, String> replacement) {
    Matcher match = pattern.matcher(text);
    if (!match.find()) {
      return this;
    }
    StringBuilder result = new StringBuilder();
    int[] places = new int[length() + 1];
    int done = 0;
    do {
      System.arraycopy(offsets, first + done, places, result.length(), match.start() - done);
      int put = result.append(text, done, match.start()).length();
      result.append(replacement.apply(match));
      Arrays.fill(places, put, result.length(), offsets[first + match.start()]);
      done = match.end();
    } while (match.find());
    System.arraycopy(offsets, first + done, places, result.length(), length() + 1 - done);
    return new Snippet(source, result.append(text, done, length()).toString(), places, 0);
  }

  /**
   * Returns where the quote, the bracket or the literal substitution at an index is closed: the
   * index itself if nothing opens there, and the length if it is never closed.
   */
  int closeOf(int open) {
    char first = text.charAt(open);
    if (first == '\'' || first == '"') {
      return closeOfQuote(open);
    }
    if (opensSubstitution(open)) {
      return closeOfSubstitution(open);
    }
    return "([{".indexOf(first) < 0 ? open : endOfGroup(open + 1);
  }

  /** Returns the first bracket from an index on that closes one before it, or else the length. */
  int endOfGroup(int start) {
    int depth = 1;
    for (int i = start; i < length(); i++) {
      switch (text.charAt(i)) {
        case '(', '[', '{' -> depth++;
        case ')', ']', '}' -> depth--;
        default -> i = closeOf(i);
      }
      if (depth == 0) {
        return i;
      }
    }
    return length();
  }

  private int closeOfQuote(int open) {
    int i = open + 1;
    while (i < length() && text.charAt(i) != text.charAt(open)) {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return Math.min(i, length());
  }

  /** Two bars are SpEL's "or". */
  private boolean opensSubstitution(int index) {
    return text.charAt(index) == '|'
        && !text.startsWith("||", index)
        && !text.startsWith("||", index - 1);
  }

  private int closeOfSubstitution(int open) {
    int depth = 0;
    for (int i = open + 1; i < length(); i++) {
      char c = text.charAt(i);
      if (c == '{' && (depth > 0 || "$*#@".indexOf(text.charAt(i - 1)) >= 0)) {
        depth++;
      } else if (c == '}' && depth > 0) {
        depth--;
      } else if (c == '|' && depth == 0) {
        return i;
      }
    }
    return length();
  }

  /** Whether the quote or the bracket that ends a given opening is closed by the last character. */
  boolean isEnclosedBy(String opening) {
    return length() > opening.length()
        && text.startsWith(opening)
        && closeOf(opening.length() - 1) == length() - 1;
  }

  /** What stands between an opening and the last character. */
  Snippet inside(String opening) {
    return slice(opening.length(), length() - 1);
  }

  /** Returns the first index of a mark that is outside all quotes and brackets, or -1. */
  int find(String mark, int start) {
    for (int i = start; i < length(); i = closeOf(i) + 1) {
      if (text.startsWith(mark, i)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the stripped items of a list with commas; none if it is blank. */
  List<Snippet> items() {
    List<Snippet> items = new ArrayList<>();
    int start = 0;
    for (int comma = find(",", 0); comma >= 0; comma = find(",", start)) {
      items.add(slice(start, comma).strip());
      start = comma + 1;
    }
    if (!text.isBlank()) {
      items.add(from(start).strip());
    }
    return items;
  }
}
