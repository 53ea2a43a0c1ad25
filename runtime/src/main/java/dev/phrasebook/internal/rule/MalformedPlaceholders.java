package dev.phrasebook.internal.rule;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.internal.message.Placeholder;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.TemplateParser;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what was meant as a placeholder and would reach users as raw text. */
public final class MalformedPlaceholders {
  private static final String SPACE = "[\\s\\p{Z}\\p{Cf}]";
  private static final String WIDE_PERCENT = "[\uFF05\uFE6A]";
  private static final String NAME = SPACE + "*+(" + TemplateParser.NAME + ")" + SPACE + "*+";

  /** These are faults whatever the name. */
  private static final Pattern MANGLED =
      Pattern.compile(
          "(?:%"
              + SPACE
              + "*+|"
              + WIDE_PERCENT
              + SPACE
              + "*+)[{\uFF5B]"
              + NAME
              + "[}\uFF5D]|%\\{(?:"
              + NAME
              + ")?(?:[^{}\\s\0]{0,40}})?");

  /** These can be ordinary text, unless the name is one of the message's own. */
  private static final Pattern SUSPECT =
      Pattern.compile("\\{\\{" + NAME + "}}|(?:%|" + WIDE_PERCENT + ")<" + NAME + ">?");

  private MalformedPlaceholders() {}

  /** The names in all that is malformed in a text, by which two texts' oddities are compared. */
  public static List<String> names(CandidateMessage candidate, Template text) {
    return matches(candidate, text).map(MalformedPlaceholders::name).toList();
  }

  private static Stream<MatchResult> matches(CandidateMessage candidate, Template text) {
    String rest = TemplateParser.withoutTokens(text.source());
    return Stream.concat(
        MANGLED.matcher(rest).results(),
        SUSPECT
            .matcher(rest)
            .results()
            .filter(match -> candidate.signature().supplies(name(match))));
  }

  /** Whether the text around the placeholders has a character that either pattern starts with. */
  private static boolean mayHaveAny(Template text) {
    boolean found = mayStartOne(text.head());
    for (Placeholder placeholder : text.placeholders()) {
      found |= mayStartOne(placeholder.after());
    }
    return found;
  }

  private static boolean mayStartOne(String literal) {
    return literal.indexOf('%') >= 0
        || literal.indexOf('{') >= 0
        || literal.indexOf('\uFF05') >= 0
        || literal.indexOf('\uFE6A') >= 0;
  }

  static void check(CandidateMessage candidate, String form, Template text, List<Fault> faults) {
    if (!mayHaveAny(text)) {
      return;
    }
    matches(candidate, text)
        .findFirst()
        .ifPresent(
            match ->
                faults.add(
                    new Fault(
                        Check.MALFORMED_PLACEHOLDER,
                        form,
                        match.group(),
                        "has "
                            + match.group().strip()
                            + ", which is no placeholder and would be shown as it is. "
                            + remedy(match))));
  }

  private static String remedy(MatchResult match) {
    String name = name(match);
    boolean oddName =
        match.group(1) == null && match.group().startsWith("%{") && match.group().endsWith("}");
    return name.isEmpty() || oddName
        ? "A name has only letters, digits and underscores; for the characters themselves, write %%{."
        : "Write %{" + name + "}.";
  }

  private static String name(MatchResult match) {
    return requireNonNullElse(match.group(1), requireNonNullElse(match.group(2), ""));
  }
}
