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
import java.util.stream.IntStream;

/** Some text of a template that can be cut and rewritten, and still knows where it was written. */
final class Snippet {
  private final Source source;
  private final String text;

  /** For each character, and for the end, its offset in the source. */
  private final int[] offsets;

  private Snippet(Source source, String text, int[] offsets) {
    this.source = source;
    this.text = text;
    this.offsets = offsets;
  }

  static Snippet of(Source source) {
    return new Snippet(
        source, source.text(), IntStream.rangeClosed(0, source.text().length()).toArray());
  }

  String text() {
    return text;
  }

  int length() {
    return text.length();
  }

  Place place() {
    return new Place(source, offsets[0]);
  }

  Snippet slice(int start, int end) {
    return new Snippet(
        source, text.substring(start, end), Arrays.copyOfRange(offsets, start, end + 1));
  }

  Snippet from(int start) {
    return slice(start, length());
  }

  Snippet strip() {
    int start = length() - text.stripLeading().length();
    return slice(start, start + text.strip().length());
  }

  /** Replaces each match. What is put in has the place of what it replaces. */
  Snippet replace(Pattern pattern, Function<MatchResult, String> replacement) {
    StringBuilder result = new StringBuilder();
    IntStream.Builder places = IntStream.builder();
    int done = 0;
    for (Matcher match = pattern.matcher(text); match.find(); done = match.end()) {
      String put = replacement.apply(match);
      result.append(text, done, match.start()).append(put);
      Arrays.stream(offsets, done, match.start()).forEach(places);
      put.chars().forEach(character -> places.add(offsets[match.start()]));
    }
    Arrays.stream(offsets, done, offsets.length).forEach(places);
    return new Snippet(
        source, result.append(text, done, length()).toString(), places.build().toArray());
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
