package dev.phrasebook.analysis.uses;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the uses in one of Thymeleaf's standard expressions, and in the SpEL that it holds. */
final class Expressions {
  private static final Pattern PREPROCESSED = Pattern.compile("(?s)__(.*?)__");
  private static final Pattern ESCAPED_UNDERSCORES = Pattern.compile("\\\\_\\\\_");
  private static final Pattern MESSAGES_CALL =
      Pattern.compile(
          "#messages\\s*+\\.\\s*+(?:msg|(?<many>array|list|set)Msg)"
              + "(?<orNull>OrNull)?(?<withParams>WithParams)?\\s*+\\(");

  /** Each level reads its text again, so this bounds the time as well as the stack. */
  static final int MAX_DEPTH = 50;

  private final Consumer<KeyUse> found;
  private int depth;

  private Expressions(Consumer<KeyUse> found) {
    this.found = found;
  }

  /**
   * Reports each use.
   *
   * @param unescaped whether the expression's value goes into a page as markup
   */
  static void scan(Snippet expression, boolean unescaped, Consumer<KeyUse> found) {
    Expressions scanner = new Expressions(found);
    Snippet preprocessed =
        expression.replace(
            PREPROCESSED,
            match -> {
              scanner.standard(expression.slice(match.start(1), match.end(1)), false);
              return KeyExpression.COMPUTED;
            });
    scanner.standard(preprocessed.replace(ESCAPED_UNDERSCORES, match -> "__"), unescaped);
  }

  private void standard(Snippet code, boolean unescaped) {
    if (depth++ < MAX_DEPTH) {
      int condition = KeyExpression.endOfCondition(code);
      for (int i = 0; i < code.length(); i++) {
        int close = code.closeOf(i);
        if (close > i && close < code.length()) {
          Snippet inner = code.slice(i + 1, close);
          boolean shown = unescaped && i > condition;
          switch (code.text().charAt(i)) {
            case '\'' -> mention(inner);
            case '|' -> substitution(inner, shown);
            case '{' -> braces(i == 0 ? ' ' : code.text().charAt(i - 1), inner, shown);
            default -> standard(inner, shown);
          }
        }
        i = close;
      }
    }
    depth--;
  }

  /** Between bars, quotes and brackets are text. */
  private void substitution(Snippet text, boolean unescaped) {
    int firstBrace = text.text().indexOf('{');
    for (int i = 1; i < text.length(); i++) {
      char sign = text.text().charAt(i - 1);
      if (text.text().charAt(i) == '{' && "$*#@".indexOf(sign) >= 0) {
        int close = text.closeOf(i);
        if (close < text.length()) {
          standard(text.slice(i - 1, close + 1), unescaped);
        }
        if (i == firstBrace) {
          mention(text.slice(0, i - 1));
        }
        i = close;
      }
    }
  }

  private void braces(char sign, Snippet content, boolean unescaped) {
    switch (sign) {
      case '#' -> message(content.strip(), unescaped);
      case '$', '*' -> spel(content, unescaped);
      case '@' -> link(content.strip());
      default -> standard(content, false);
    }
  }

  private void message(Snippet content, boolean unescaped) {
    int open = startOfArguments(content);
    CallArguments arguments =
        TemplateArguments.of(
            open < content.length() ? content.from(open).inside("(").items() : List.of());
    KeyExpression.inMessage(content.slice(0, open))
        .forEach(key -> found.accept(key.use(arguments, unescaped)));
    standard(content, false);
  }

  /** Scans a link expression. In {@code /faq#{part}}, the hash starts an anchor, not a message. */
  private void link(Snippet content) {
    boolean isExpression = content.length() > 0 && "'|($*#".indexOf(content.text().charAt(0)) >= 0;
    standard(isExpression ? content : content.from(startOfArguments(content)), false);
  }

  /** Returns where the final parentheses open, if they follow an operand; else the length. */
  private static int startOfArguments(Snippet content) {
    for (int i = content.find("(", 0); i >= 0; i = content.find("(", content.closeOf(i) + 1)) {
      if (content.closeOf(i) == content.length() - 1) {
        String before = content.text().substring(0, i).strip();
        if (!before.isEmpty() && "+?:".indexOf(before.charAt(before.length() - 1)) < 0) {
          return i;
        }
      }
    }
    return content.length();
  }

  /** A message that is passed to a method, or has one called on it, may well be escaped by that. */
  private void spel(Snippet code, boolean unescaped) {
    if (depth++ < MAX_DEPTH) {
      int condition = KeyExpression.endOfCondition(code);
      Matcher call = MESSAGES_CALL.matcher(code.text());
      for (int i = 0; i < code.length(); i++) {
        int close = code.closeOf(i);
        if (close > i && close < code.length()) {
          Snippet inner = code.slice(i + 1, close);
          if ("'\"".indexOf(code.text().charAt(i)) >= 0) {
            mention(inner);
          } else {
            spel(inner, false);
          }
        } else if (code.text().charAt(i) == '#' && call.region(i, code.length()).lookingAt()) {
          int end = code.closeOf(call.end() - 1);
          if (end < code.length()) {
            boolean shown = unescaped && i > condition && !code.text().startsWith(".", end + 1);
            messagesCall(call, code.slice(call.end(), end).items(), shown);
          }
        }
        i = close;
      }
    }
    depth--;
  }

  private void messagesCall(Matcher call, List<Snippet> given, boolean unescaped) {
    if (given.isEmpty()) {
      return;
    }
    List<Snippet> rest = given.subList(1, given.size());
    CallArguments arguments =
        call.group("withParams") == null
            ? TemplateArguments.of(rest)
            : TemplateArguments.ofArray(rest);
    List<Snippet> keys =
        call.group("many") == null
            ? given.subList(0, 1)
            : TemplateArguments.elements(given.get(0)).orElse(List.of());
    for (Snippet expression : keys) {
      for (KeyExpression key : KeyExpression.inSpel(expression)) {
        KeyUse use = key.use(arguments, unescaped);
        found.accept(call.group("orNull") == null ? use : use.optional());
      }
    }
  }

  /** Records a string literal, which may reach a lookup as a key or a prefix through a variable. */
  private void mention(Snippet literal) {
    String text = literal.text();
    if (!text.isEmpty() && text.chars().noneMatch(Character::isWhitespace)) {
      KeyExpression.literal(literal, "._-".indexOf(text.charAt(text.length() - 1)) < 0)
          .forEach(key -> found.accept(key.use(CallArguments.UNKNOWN, false).optional()));
    }
  }
}
