package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Origin;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps numbers, booleans and symbols apart from text. Phrasebook does not care, but Ruby does. */
final class ScalarTypes {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\d[\\d_]*(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");

  /** What YAML and JSON read alike. Ruby takes {@code 010} for eight. */
  private static final Pattern DECIMAL = Pattern.compile("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?");

  private static final Pattern BOOLEAN = Pattern.compile("(?i)true|false");
  private static final Pattern ANCHOR = Pattern.compile("^&\\S+\\s+");

  private ScalarTypes() {}

  /** The value of a scalar that has neither quotes nor a tag. */
  static Value ofPlain(String text) {
    return NUMBER.matcher(text).matches() || BOOLEAN.matcher(text).matches()
        ? new Value.Plain(text)
        : new Value.Text(text);
  }

  static Value of(Entry.Text entry) {
    Origin origin = entry.origin();
    String written = origin.source().text().substring(origin.start(), origin.end());
    String bare = written.startsWith("&") ? ANCHOR.matcher(written).replaceFirst("") : written;
    return bare.equals(entry.value())
        ? ofPlain(bare)
        : bare.equals(":" + entry.value()) ? new Value.Plain(bare) : new Value.Text(entry.value());
  }

  /** Returns text with the type of a model, or as text if it has no such reading. */
  static Value like(Entry.@Nullable Text model, String text, boolean json) {
    if (model == null || !(of(model) instanceof Value.Plain plain)) {
      return new Value.Text(text);
    }
    if (plain.source().startsWith(":")) {
      return !json && text.matches("[a-zA-Z_]\\w*")
          ? new Value.Plain(":" + text)
          : new Value.Text(text);
    }
    boolean fits =
        BOOLEAN.matcher(plain.source()).matches()
            ? text.matches(json ? "true|false" : "true|false|True|False|TRUE|FALSE")
            : DECIMAL.matcher(text).matches();
    return fits ? new Value.Plain(text) : new Value.Text(text);
  }
}
