package dev.phrasebook.analysis.uses;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The attributes of a start tag, in markup or in the textual syntax.
 *
 * @param prefixed those that a dialect could process: {@code th:text} or {@code data-th-text}
 * @param end the index after the tag
 */
record Attributes(List<Attribute> prefixed, int end, boolean isSelfClosing) {
  private static final Pattern IN_MARKUP = pattern(">");
  private static final Pattern IN_TEXT = pattern("\\]");
  private static final Pattern NAME = Pattern.compile("(?:data-(\\w++)-|([\\w-]++):)(.++)");
  private static final Set<String> DIALECTS = Set.of("th", "layout", "sec");

  record Attribute(String prefix, String name, Snippet value) {
    boolean isStandard(String wanted) {
      return prefix.equals("th") && name.equals(wanted);
    }

    boolean isOfKnownDialect() {
      return DIALECTS.contains(prefix);
    }
  }

  private static Pattern pattern(String closer) {
    return Pattern.compile(
        "([^\\s=/"
            + closer
            + "]++)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s"
            + closer
            + "]*+)))?");
  }

  /** Reads from after a tag's name up to its closing character. */
  static Attributes read(Snippet template, int start, char closer) {
    String text = template.text();
    Matcher match = (closer == '>' ? IN_MARKUP : IN_TEXT).matcher(text);
    List<Attribute> prefixed = new ArrayList<>();
    int at = start;
    while (at < text.length() && text.charAt(at) != closer) {
      if (match.region(at, text.length()).lookingAt()) {
        attribute(template, match).ifPresent(prefixed::add);
        at = match.end();
      } else {
        at++;
      }
    }
    return new Attributes(prefixed, Math.min(at + 1, text.length()), text.charAt(at - 1) == '/');
  }

  private static Optional<Attribute> attribute(Snippet template, Matcher match) {
    Matcher name = NAME.matcher(match.group(1).toLowerCase(Locale.ROOT));
    int value = match.start(2) >= 0 ? 2 : match.start(3) >= 0 ? 3 : 4;
    if (!name.matches() || match.start(value) < 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Attribute(
            name.group(name.start(1) >= 0 ? 1 : 2),
            name.group(3),
            template.slice(match.start(value), match.end(value))));
  }

  /** Returns the value of one of the standard dialect's attributes. */
  Optional<String> value(String name) {
    for (Attribute attribute : prefixed) {
      if (attribute.isStandard(name)) {
        return Optional.of(attribute.value().text().strip());
      }
    }
    return Optional.empty();
  }
}
