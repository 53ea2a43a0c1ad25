package dev.phrasebook.internal.message;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of placeholders. */
public final class TemplateParser {
  /** A regular expression for a placeholder's name. */
  public static final String NAME = "[\\p{L}\\p{M}\\p{Nd}_]++";

  private static final Pattern TOKEN =
      Pattern.compile(
          "%%|%\\{(" + NAME + ")}|%<(" + NAME + ")>([-+0#]*+\\d*+(?:\\.\\d++)?[diuxXobBfeEgGs])?");

  private TemplateParser() {}

  static Template parse(String source) {
    if (source.indexOf('%') < 0) {
      return new Template(source, List.of(), null);
    }
    List<String> literals = new ArrayList<>();
    List<MatchResult> gaps = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    int position = 0;
    for (Matcher token = TOKEN.matcher(source); token.find(); position = token.end()) {
      literal.append(source, position, token.start());
      if (token.group().equals("%%")) {
        literal.append('%');
      } else {
        literals.add(literal.toString());
        literal.setLength(0);
        gaps.add(token.toMatchResult());
      }
    }
    literals.add(literal.append(source, position, source.length()).toString());

    List<Placeholder> placeholders = new ArrayList<>();
    for (MatchResult gap : gaps) {
      String name = gap.group(1) != null ? gap.group(1) : gap.group(2);
      Sprintf format = gap.group(3) == null ? null : new Sprintf(gap.group(3));
      placeholders.add(
          new Placeholder(name, format, -1, literals.get(placeholders.size() + 1), null));
    }
    Template template = new Template(literals.get(0), placeholders, null);
    return template.source().equals(source)
        ? template
        : new Template(literals.get(0), placeholders, source);
  }

  /** Returns the source with its placeholders and {@code %%} masked, at unchanged offsets. */
  public static String withoutTokens(String source) {
    return TOKEN.matcher(source).replaceAll(token -> "\0".repeat(token.group().length()));
  }
}
