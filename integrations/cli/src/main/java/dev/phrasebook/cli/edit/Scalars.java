package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.analysis.write.YamlWriter;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the type and the quotes of a scalar that is rewritten. Phrasebook reads numbers, booleans
 * and symbols as text, but Ruby does not.
 */
final class Scalars {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\d[\\d_]*(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");

  /** What YAML and JSON read alike. Ruby takes {@code 010} for eight. */
  private static final Pattern DECIMAL = Pattern.compile("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?");

  private static final Pattern BOOLEAN = Pattern.compile("(?i)true|false");
  private static final Pattern ANCHOR = Pattern.compile("^&\\S+\\s+");

  private Scalars() {}

  /** The value of a scalar that has neither quotes nor a tag. */
  static Value ofPlain(String text) {
    return NUMBER.matcher(text).matches() || BOOLEAN.matcher(text).matches()
        ? new Value.Plain(text)
        : new Value.StringScalar(text);
  }

  static Value of(Entry.Text entry) {
    Origin origin = entry.origin();
    String written = origin.source().text().substring(origin.start(), origin.end());
    String bare = written.startsWith("&") ? ANCHOR.matcher(written).replaceFirst("") : written;
    return bare.equals(entry.value())
        ? ofPlain(bare)
        : bare.equals(":" + entry.value())
            ? new Value.Plain(bare)
            : new Value.StringScalar(entry.value());
  }

  /** Returns text with the type of a model, or as text if it has no such reading. */
  static Value like(Entry.@Nullable Text model, String text, boolean json) {
    if (model == null || !(of(model) instanceof Value.Plain plain)) {
      return new Value.StringScalar(text);
    }
    if (plain.source().startsWith(":")) {
      return !json && text.matches("[a-zA-Z_]\\w*")
          ? new Value.Plain(":" + text)
          : new Value.StringScalar(text);
    }
    boolean fits =
        BOOLEAN.matcher(plain.source()).matches()
            ? text.matches(json ? "true|false" : "true|false|True|False|TRUE|FALSE")
            : DECIMAL.matcher(text).matches();
    return fits ? new Value.Plain(text) : new Value.StringScalar(text);
  }

  /**
   * Returns text on one line, in the quotes of the scalar that it replaces if they can hold it. The
   * comment of a block's header stays.
   */
  static String restyled(String text, String old, YamlWriter.Context context) {
    char style = old.isEmpty() ? ' ' : old.charAt(0);
    if (style == '\'' && !text.isEmpty() && !YamlWriter.needsEscape(text)) {
      return "'" + text.replace("'", "''") + "'";
    }
    if (style == '|' || style == '>') {
      String header = old.lines().findFirst().orElseThrow();
      return restyled(text, "", context) + header.replaceFirst("^\\S+", "");
    }
    return style == '"' && !text.isEmpty()
        ? YamlWriter.doubleQuoted(text)
        : YamlWriter.inline(new Value.StringScalar(text), context);
  }
}
