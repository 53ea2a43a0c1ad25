package dev.phrasebook.cli.convert;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the messages of Bean Validation, in which {@code {max}} is a constraint's attribute. */
final class ConstraintTexts {
  /** An attribute of the standard constraints. */
  static final Pattern STANDARD = Pattern.compile("\\{(min|max|value|regexp|integer|fraction)}");

  /** What a validator does not show as it stands. */
  static final Pattern TOKEN = Pattern.compile("\\\\([{}$\\\\])|\\$\\{[^{}]*+}?|\\{([^{}]++)}");

  private ConstraintTexts() {}

  static List<Piece> read(String text) {
    return Piece.scan(text, TOKEN, ConstraintTexts::piece);
  }

  private static Piece piece(Matcher token) {
    if (token.group(1) != null) {
      return new Piece.Literal(token.group(1));
    }
    String name = token.group(2);
    if (name == null || !name.matches("[a-zA-Z]\\w*")) {
      throw new NoCounterpart("only a validator can evaluate " + token.group() + ".");
    }
    // The validator prints attributes without the locale's separators.
    return new Piece.Argument(name, "text");
  }
}
