package dev.phrasebook.internal.rule;

import dev.phrasebook.internal.message.Exposure;
import dev.phrasebook.internal.message.Template;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text that a template shows unescaped is markup, and in a script has to stay in its string. */
final class UnescapedText {
  /**
   * Matches a harmless escape, or what could end a string of some kind. A brace at the start, or
   * after a placeholder, could follow a dollar sign.
   */
  private static final Pattern SPECIAL =
      Pattern.compile(
          "\\\\(?:[\\\\\"'`/$nrt]|u\\p{XDigit}{4})"
              + "|([\\\\\"'`\n\r\\u2028\\u2029]|(?:^|[$\0])\\{|(?i:</script|</style|<!--))");

  private UnescapedText() {}

  static void check(CandidateMessage candidate, String form, Template text, List<Fault> faults) {
    for (Exposure exposure : candidate.signature().exposures()) {
      if (exposure == Exposure.MARKUP) {
        continue;
      }
      Matcher special = SPECIAL.matcher(text.fill(placeholder -> "\0"));
      while (special.find()) {
        String found = special.group(1);
        if (found != null && ends(exposure, found)) {
          String culprit = found.replace("\0", "");
          faults.add(
              new Fault(
                  Check.UNESCAPED_TEXT,
                  form,
                  culprit,
                  "has "
                      + (culprit.isBlank() ? "a line break" : culprit)
                      + ", which can break out of the script's string in which a template shows it"
                      + " unescaped. Reword it.",
                  "let the template quote it with [[...]]"));
          return;
        }
      }
    }
  }

  private static boolean ends(Exposure string, String found) {
    if (found.isBlank()) {
      return string != Exposure.BACKTICKS;
    }
    return switch (found.charAt(found.length() - 1)) {
      case '"' -> string == Exposure.DOUBLE_QUOTES;
      case '\'' -> string == Exposure.SINGLE_QUOTES;
      case '`', '{' -> string == Exposure.BACKTICKS;
      default -> true;
    };
  }
}
