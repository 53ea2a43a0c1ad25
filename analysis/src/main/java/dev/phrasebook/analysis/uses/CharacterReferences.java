package dev.phrasebook.analysis.uses;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Resolves character references, as Thymeleaf does before it parses an expression. */
final class CharacterReferences {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w++));");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

  private CharacterReferences() {}

  /** HTML's other names are taken as unknown text, so a key that has one is not checked. */
  static Snippet resolve(Snippet code) {
    return code.replace(REFERENCE, CharacterReferences::character);
  }

  static String named(String name) {
    return NAMED.getOrDefault(name, KeyExpression.COMPUTED);
  }

  private static String character(MatchResult reference) {
    if (reference.group(3) != null) {
      return named(reference.group(3));
    }
    int code =
        reference.group(1) != null
            ? Integer.parseInt(reference.group(1))
            : Integer.parseInt(reference.group(2), 16);
    return Character.isValidCodePoint(code) ? Character.toString(code) : KeyExpression.COMPUTED;
  }
}
