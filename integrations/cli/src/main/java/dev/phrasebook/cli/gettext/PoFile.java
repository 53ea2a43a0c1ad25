package dev.phrasebook.cli.gettext;

import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A PO file.
 *
 * @param header the text of the entry without a {@code msgid}
 * @param entries all others
 */
public record PoFile(String header, List<PoEntry> entries) {
  /** Reads a file in the encoding that its header declares. */
  public static PoFile read(InputFile file) throws IOException {
    String rough = file.rough().text();
    if (rough.indexOf(0) >= 0) {
      throw file.error(
          rough.substring(0, rough.indexOf(0) + 1).lines().count(),
          "This is not text, or is UTF-16 without a byte-order mark. Save the file as UTF-8.");
    }
    Charset charset = PoCharset.of(file);
    String header = "";
    List<PoEntry> entries = new ArrayList<>();
    for (PoEntry entry : new PoParser(file, charset).parse(file.text(charset))) {
      if (!entry.id().isEmpty() || !entry.context().isEmpty()) {
        entries.add(entry);
      } else if (!entry.obsolete()) {
        if (!header.isEmpty()) {
          throw file.error(
              entry.line(),
              "This is a second header, or an entry that has lost its msgid. To join PO files, use msgcat.");
        }
        header = entry.texts().get(0);
      }
    }
    return new PoFile(header, List.copyOf(entries));
  }

  /** Returns a field of the header, or empty text. */
  public String field(String name) {
    Matcher field = Pattern.compile("(?mi)^" + name + ":(.*)").matcher(header);
    return field.find() ? field.group(1).strip() : "";
  }

  /** Returns text as a PO string, with a line for each of its own. */
  public static String quote(String text) {
    String escaped =
        text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\t", "\\t")
            .replace("\r", "\\r")
            .replaceAll("[\\x00\\x04]", "\uFFFD");
    return text.contains("\n")
        ? "\"\"\n\""
            + escaped
                .replaceAll("\n(?!\\z)", "\\\\n\"\0\"")
                .replace("\n", "\\n")
                .replace('\0', '\n')
            + "\""
        : "\"" + escaped + "\"";
  }
}
