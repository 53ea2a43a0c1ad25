package dev.phrasebook.cli.gettext;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A PO file.
 *
 * @param header the text of the entry without a {@code msgid}
 * @param entries all others
 */
public record PoFile(String header, List<PoEntry> entries) {
  private static final Pattern CHARSET =
      Pattern.compile("\"Content-Type:[^\"]*charset=(?!CHARSET)([A-Za-z0-9][\\w.:-]*)");

  /** Reads a file in the encoding that its header declares. */
  public static PoFile read(InputFile file) throws IOException {
    List<PoEntry> entries = new PoParser(file).parse(file.textAsDeclared(CHARSET));
    Map<Boolean, List<PoEntry>> isHeader =
        entries.stream()
            .collect(
                Collectors.partitioningBy(
                    entry -> entry.id().isEmpty() && entry.context().isEmpty()));
    return new PoFile(
        requireNonNull(isHeader.get(true)).stream()
            .map(entry -> entry.texts().get(0))
            .collect(joining()),
        requireNonNull(isHeader.get(false)));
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
