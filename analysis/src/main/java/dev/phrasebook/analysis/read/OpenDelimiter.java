package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.scanner.Scanner;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.Token;

/**
 * Finds the quote or bracket that was left open before a syntax error. The parser reads on past it,
 * and complains about a healthy line.
 */
final class OpenDelimiter {
  /** What stands before a line's first key or value. */
  private static final Pattern INDENT = Pattern.compile("^[ \t]*+(?:- ++(?![\"'\\[{]))?");

  /** A list's item or a key. */
  private static final Pattern ENTRY = Pattern.compile("- |[^:]++:(?:\\s|$)");

  private OpenDelimiter() {}

  /** Returns the offset of the delimiter. One that spans lines as a healthy value does is none. */
  static OptionalInt before(Source source, boolean json, int fault) {
    boolean atEnd = fault == source.text().length();
    String text = source.text().substring(0, atEnd ? fault : source.lineStart(fault));
    Deque<Integer> brackets = new ArrayDeque<>();
    try {
      Scanner scanner = new ScannerImpl(new TextCursor(text, json), new LoaderOptions());
      while (!scanner.checkToken(Token.ID.StreamEnd)) {
        Token token = scanner.getToken();
        int at = token.getStartMark().getIndex();
        switch (token.getTokenId()) {
          case FlowMappingStart, FlowSequenceStart -> brackets.push(at);
          case FlowMappingEnd, FlowSequenceEnd -> {
            Integer opening = brackets.poll();
            // By its indentation, this closes an outer bracket.
            if (atEnd && opening != null && indent(source, at) < indent(source, opening)) {
              return OptionalInt.of(opening);
            }
          }
          default -> {}
        }
      }
    } catch (MarkedYAMLException e) {
      if (SyntaxAdvice.isUnclosedQuote(e)) {
        int quote = e.getContextMark().getIndex();
        if (json || swallowsEntry(source, quote, fault)) {
          return OptionalInt.of(firstOfQuotes(source, json, quote));
        }
      }
    }
    return brackets.stream()
        .mapToInt(Integer::intValue)
        .filter(bracket -> atEnd || (!json && swallowsEntry(source, bracket, fault)))
        .findFirst();
  }

  /** An open quote turns every later one around, so the one that was found may be healthy too. */
  private static int firstOfQuotes(Source source, boolean json, int quote) {
    return before(source, json, quote).orElse(quote);
  }

  /** Whether a later line, up to the fault's, starts an entry that is indented no deeper. */
  private static boolean swallowsEntry(Source source, int opening, int fault) {
    String[] lines =
        source.text().substring(source.lineStart(opening), source.lineEnd(fault)).split("\\R", -1);
    int depth = indent(source, opening);
    boolean quote = "[{".indexOf(source.text().charAt(opening)) < 0;
    for (int i = 1; i < lines.length; i++) {
      String entry = lines[i].stripLeading();
      if (lines[i].length() - entry.length() <= depth
          && (entry.startsWith("#") ? quote : ENTRY.matcher(entry).lookingAt())) {
        return true;
      }
    }
    return false;
  }

  private static int indent(Source source, int offset) {
    int start = source.lineStart(offset);
    Matcher indent = INDENT.matcher(source.text()).region(start, offset);
    return indent.lookingAt() ? indent.end() - start : 0;
  }
}
