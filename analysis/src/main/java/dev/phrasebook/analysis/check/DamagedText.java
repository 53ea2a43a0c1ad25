package dev.phrasebook.analysis.check;

import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Fault;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Warns of what a wrong encoding or another format's escapes have left in a text. */
final class DamagedText {
  private static final String REPLACEMENT_CHARACTER = "\uFFFD";

  /** Not an empty attribute, or Hebrew's sign for an abbreviation as keyboards allow it. */
  private static final Pattern DOUBLED_APOSTROPHE =
      Pattern.compile("(?!(?<==)''[\\s/>]|(?<=\\p{IsHebrew})''\\p{IsHebrew})''");

  private DamagedText() {}

  /** Returns the first sign of damage in a text. */
  static Optional<Fault> check(CandidateMessage candidate, String form, Template text) {
    String source = text.source();
    if (source.contains(REPLACEMENT_CHARACTER)) {
      return fault(
          form,
          REPLACEMENT_CHARACTER,
          "has U+FFFD, which stands for a character that was lost. Type it again.");
    }
    String misread = Misreadings.first(source).orElse(null);
    if (misread != null) {
      return fault(
          form,
          misread,
          "has " + misread + ", which is UTF-8 that was read as Latin-1. Type the text again.");
    }
    String unlike = ", unlike " + candidate.defaultLocale() + ". ";
    if (source.contains("\\n") && noOriginal(candidate, form, DamagedText::explainsBackslash)) {
      return fault(form, "\\n", "shows \\n as text" + unlike + "Write a line break.");
    }
    if (hasDoubledApostrophe(source)
        && noOriginal(candidate, form, DamagedText::hasDoubledApostrophe)) {
      return fault(
          form, "''", "shows a doubled apostrophe" + unlike + "Write one, or a quotation mark.");
    }
    return Optional.empty();
  }

  /** {@code C:\files} may become {@code C:\nieuw}, where there is no line break to lose. */
  private static boolean explainsBackslash(String original) {
    return original.contains("\\n") || (original.contains("\\") && !original.contains("\n"));
  }

  private static boolean hasDoubledApostrophe(String text) {
    return text.contains("''") && DOUBLED_APOSTROPHE.matcher(text).find();
  }

  /** Whether a text has originals, and none of them has a trait. */
  private static boolean noOriginal(
      CandidateMessage candidate, String form, Predicate<String> trait) {
    List<Template> originals = Originals.of(candidate, form);
    return !originals.isEmpty() && originals.stream().map(Template::source).noneMatch(trait);
  }

  private static Optional<Fault> fault(String form, String culprit, String message) {
    return Optional.of(
        new Fault(
            Check.DAMAGED_TEXT, form, culprit, message, "list the key under ignore in locale.yml"));
  }
}
