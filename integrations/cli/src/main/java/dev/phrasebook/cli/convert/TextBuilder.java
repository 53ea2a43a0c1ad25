package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.edit.Value;
import java.util.regex.Pattern;

/** Puts a template together, so that its literal parts can never be read as placeholders. */
final class TextBuilder {
  private static final Pattern AMBIGUOUS = Pattern.compile("%(?=[%<]|\\s*+\\{)");

  private final StringBuilder template = new StringBuilder();
  private final StringBuilder literal = new StringBuilder();

  TextBuilder literal(String text) {
    literal.append(text);
    return this;
  }

  /** Adds a placeholder, with a sprintf format or an empty one. */
  void placeholder(String name, String format) {
    template
        .append(escaped(literal + "%"))
        .append(format.isEmpty() ? "{" + name + "}" : "<" + name + ">" + format);
    literal.setLength(0);
  }

  Value.Text build() {
    return new Value.Text(template + escaped(literal.toString()));
  }

  private static String escaped(String text) {
    return AMBIGUOUS.matcher(text).replaceAll("%%");
  }
}
