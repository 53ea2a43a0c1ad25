package dev.phrasebook.cli.gettext;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The C expression of a {@code Plural-Forms} header, which gives a count's index. */
public final class PluralExpression {
  private static final int MAX_LENGTH = 1000;
  private static final Pattern TOKEN = Pattern.compile("\\d{1,9}|[=!<>]=|&&|\\|\\||\\S");

  /** From the loosest binding to the tightest. */
  private static final List<Set<String>> OPERATORS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("==", "!="),
          Set.of("<", ">", "<=", ">="),
          Set.of("+", "-"),
          Set.of("*", "/", "%"));

  private final Deque<String> tokens;

  private PluralExpression(String expression) {
    tokens =
        TOKEN
            .matcher(expression)
            .results()
            .map(MatchResult::group)
            .collect(toCollection(ArrayDeque::new));
  }

  /**
   * Parses the value of the header. Without one, gettext follows English.
   *
   * @throws IllegalArgumentException if it is no such expression
   */
  public static LongUnaryOperator parse(String header) {
    Matcher plural = Pattern.compile("\\bplural\\s*=([^;]*)").matcher(header);
    String expression = plural.find() ? plural.group(1) : "n != 1";
    PluralExpression parser =
        new PluralExpression(expression.length() > MAX_LENGTH ? "" : expression);
    LongUnaryOperator index = parser.conditional();
    require(parser.tokens.isEmpty());
    return index;
  }

  private LongUnaryOperator conditional() {
    LongUnaryOperator condition = binary(0);
    if (!take("?")) {
      return condition;
    }
    LongUnaryOperator then = conditional();
    require(take(":"));
    LongUnaryOperator otherwise = conditional();
    return n -> (condition.applyAsLong(n) != 0 ? then : otherwise).applyAsLong(n);
  }

  private LongUnaryOperator binary(int level) {
    if (level == OPERATORS.size()) {
      return operand();
    }
    LongUnaryOperator result = binary(level + 1);
    while (!tokens.isEmpty() && OPERATORS.get(level).contains(tokens.getFirst())) {
      String operator = tokens.removeFirst();
      LongUnaryOperator left = result;
      LongUnaryOperator right = binary(level + 1);
      result = n -> apply(operator, left.applyAsLong(n), right.applyAsLong(n));
    }
    return result;
  }

  private LongUnaryOperator operand() {
    if (take("n")) {
      return n -> n;
    }
    if (take("!")) {
      return operand().andThen(value -> value == 0 ? 1 : 0);
    }
    if (take("(")) {
      LongUnaryOperator inner = conditional();
      require(take(")"));
      return inner;
    }
    require(!tokens.isEmpty() && tokens.getFirst().matches("\\d+"));
    long constant = Long.parseLong(tokens.removeFirst());
    return n -> constant;
  }

  private static long apply(String operator, long a, long b) {
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> b == 0 ? 0 : a / b;
      case "%" -> b == 0 ? 0 : a % b;
      default -> holds(operator, a, b) ? 1 : 0;
    };
  }

  private static boolean holds(String operator, long a, long b) {
    return switch (operator) {
      case "||" -> a != 0 || b != 0;
      case "&&" -> a != 0 && b != 0;
      case "==" -> a == b;
      case "!=" -> a != b;
      case "<" -> a < b;
      case ">" -> a > b;
      case "<=" -> a <= b;
      default -> a >= b;
    };
  }

  private boolean take(String token) {
    return token.equals(tokens.peekFirst()) && tokens.removeFirstOccurrence(token);
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException("its Plural-Forms header is not a valid expression");
    }
  }
}
