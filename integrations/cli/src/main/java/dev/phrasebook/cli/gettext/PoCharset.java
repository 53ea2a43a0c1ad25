package dev.phrasebook.cli.gettext;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.model.FileText;
import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the encoding that a PO file's header declares, before the file can be decoded. */
final class PoCharset {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?is)msgid\\s*+\"\"\\s*+msgstr\\s*+\"(?:.*?\\\\n)?Content-Type:[^\\\\]*?charset=\\s*+([a-z0-9][\\w.:-]*+)");

  private PoCharset() {}

  /** A byte-order mark overrules the header. With one, or with no declaration, this is UTF-8. */
  static Charset of(InputFile file) throws IOException {
    FileText rough = file.rough();
    if (rough.isMarked()) {
      return UTF_8;
    }
    List<String> lines = rough.text().lines().map(String::strip).toList();
    for (int first = 0; first < lines.size(); first++) {
      if (lines.get(first).matches("(?s)msgid\\s*\"\".*")) {
        Matcher header = HEADER.matcher(entry(lines.subList(first, lines.size())));
        if (header.lookingAt()) {
          return named(header.group(1), file, first + 1);
        }
      }
    }
    return UTF_8;
  }

  /** The first entry of these lines, with its continued texts joined. */
  private static String entry(List<String> lines) {
    StringBuilder entry = new StringBuilder(lines.get(0));
    for (String line : lines.subList(1, lines.size())) {
      if (line.startsWith("\"") && entry.charAt(entry.length() - 1) == '"') {
        entry.deleteCharAt(entry.length() - 1).append(line, 1, line.length());
      } else if (line.isEmpty() || line.startsWith("msgstr") || line.startsWith("\"")) {
        entry.append(line);
      } else {
        break;
      }
    }
    return entry.toString();
  }

  private static Charset named(String declared, InputFile file, int line) throws IOException {
    if (declared.equals("CHARSET")) { // The placeholder in gettext's template.
      return UTF_8;
    }
    // gettext means Microsoft's code pages by these names, and Java IBM's.
    String name = declared.replaceFirst("(?i)^CP(874|932|949|950)$", "MS$1");
    if (!Charset.isSupported(name) || !extendsAscii(Charset.forName(name))) {
      throw file.error(
          line, "The header declares the unknown encoding " + declared + ". Save it as UTF-8.");
    }
    return Charset.forName(name);
  }

  private static boolean extendsAscii(Charset charset) {
    return charset.canEncode() && Arrays.equals("a\n".getBytes(charset), "a\n".getBytes(US_ASCII));
  }
}
