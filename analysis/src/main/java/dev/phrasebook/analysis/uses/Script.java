package dev.phrasebook.analysis.uses;

import dev.phrasebook.internal.message.Exposure;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Tracks a script or a style sheet just enough to know whether the position is inside a string. */
final class Script {
  private static final char CODE = '}';
  private static final char PATTERN = '/';
  private static final char CHARACTER_CLASS = ']';
  private static final char LINE_COMMENT = '\n';
  private static final char BLOCK_COMMENT = '*';

  /** What is open, innermost first, each by the character that ends it. */
  private final Deque<Character> open = new ArrayDeque<>();

  private boolean afterBackslash;

  /** Whether a slash would divide, and not start a regular expression. */
  private boolean afterValue;

  /** Reads on, up to an expression or the end. */
  void read(String text) {
    for (int i = 0; i < text.length(); i++) {
      char inside = open.isEmpty() ? CODE : open.element();
      if (inside == CODE) {
        i += code(text, i);
      } else if (inside == BLOCK_COMMENT || inside == LINE_COMMENT) {
        String end = inside == BLOCK_COMMENT ? "*/" : "\n";
        if (text.startsWith(end, i)) {
          open.pop();
          i += end.length() - 1;
        }
      } else {
        i += literal(inside, text, i);
      }
    }
    afterValue = true;
  }

  /** Returns the kind of string that is open, or null where no text can be inserted safely. */
  @Nullable Exposure exposure() {
    return switch (open.isEmpty() || afterBackslash ? CODE : open.element()) {
      case '"' -> Exposure.DOUBLE_QUOTES;
      case '\'' -> Exposure.SINGLE_QUOTES;
      case '`' -> Exposure.BACKTICKS;
      default -> null;
    };
  }

  /** Returns how many more characters it took, as {@link #literal} does. */
  private int code(String text, int at) {
    char c = text.charAt(at);
    if (text.startsWith("//", at) || text.startsWith("/*", at)) {
      open.push(text.charAt(at + 1) == '*' ? BLOCK_COMMENT : LINE_COMMENT);
      return 1;
    }
    if ("\"'`".indexOf(c) >= 0 || (c == PATTERN && !afterValue)) {
      open.push(c);
    } else if (c == '{') {
      open.push(CODE);
    } else if (c == '}') {
      open.poll();
    }
    if (!Character.isWhitespace(c)) {
      afterValue = "(,=:[!&|?{};+>".indexOf(c) < 0 && !text.startsWith("return", at - 5);
    }
    return 0;
  }

  private int literal(char end, String text, int at) {
    char c = text.charAt(at);
    if (afterBackslash || c == '\\') {
      afterBackslash = !afterBackslash || c == '\r';
    } else if (c == end || (c == '\n' && end != '`')) {
      open.pop();
      afterValue = true;
    } else if (end == PATTERN && c == '[') {
      open.push(CHARACTER_CLASS);
    } else if (end == '`' && text.startsWith("${", at)) {
      open.push(CODE);
      afterValue = false;
      return 1;
    }
    return 0;
  }
}
