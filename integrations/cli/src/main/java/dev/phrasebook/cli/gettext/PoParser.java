package dev.phrasebook.cli.gettext;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the entries of a PO file, line by line. */
final class PoParser {
  private static final Pattern FIELD =
      Pattern.compile(
          "(?s)(msgctxt|msgid|msgid_plural|msgstr(?:\\[\\d{1,2}])?)?\\s*\"((?:[^\"\\\\]++|\\\\.)*+)\"");
  private static final Pattern ESCAPE =
      Pattern.compile("(?s)\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{1,2})|(.))");

  private final InputFile file;
  private final List<PoEntry> entries = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final Map<String, String> fields = new HashMap<>();
  private String field = "";
  private int start;
  private boolean fuzzy;
  private boolean obsolete;

  PoParser(InputFile file) {
    this.file = file;
  }

  List<PoEntry> parse(String text) throws IOException {
    int number = 0;
    for (String whole : text.lines().toList()) {
      number++;
      String line = whole.strip();
      boolean commentedOut = line.startsWith("#~") && !line.startsWith("#~|");
      line = commentedOut ? line.substring(2).strip() : line;
      if (field.startsWith("msgstr")
          && (line.startsWith("#") || line.startsWith("msgctxt") || line.startsWith("msgid"))) {
        finishEntry();
      }
      if (line.startsWith("#")) {
        readComment(line);
      } else if (!line.isEmpty()) {
        start = fields.isEmpty() ? number : start;
        obsolete |= commentedOut;
        readField(line, number);
      }
    }
    if (!fields.isEmpty()) {
      finishEntry();
    }
    return entries;
  }

  private void readComment(String line) {
    if (line.startsWith("#,")) {
      fuzzy |= line.contains("fuzzy");
    } else if (line.startsWith("#.") || line.startsWith("# ")) {
      comments.add(line.substring(2).strip());
    }
  }

  private void readField(String line, int number) throws IOException {
    Matcher parts = FIELD.matcher(line);
    if (!parts.matches() || (parts.group(1) == null && fields.isEmpty())) {
      throw file.error(
          number,
          "This is not valid PO. Write msgid or msgstr and then text in double quotes, with \\ before a quote inside it.");
    }
    if (parts.group(1) != null && fields.containsKey(parts.group(1))) {
      throw file.error(
          number, "The entry has a second " + parts.group(1) + ". Give each msgid its own msgstr.");
    }
    field = requireNonNullElse(parts.group(1), field);
    fields.merge(
        field,
        ESCAPE
            .matcher(parts.group(2))
            .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape))),
        String::concat);
  }

  private static String unescape(MatchResult escape) {
    if (escape.group(3) == null) {
      return Character.toString(
          escape.group(1) != null
              ? Integer.parseInt(escape.group(1), 8)
              : Integer.parseInt(escape.group(2), 16));
    }
    int known = "ntrabfv\"\\'".indexOf(escape.group(3));
    return known < 0 ? escape.group() : "\n\t\r\007\b\f\013\"\\'".substring(known, known + 1);
  }

  private void finishEntry() throws IOException {
    List<String> texts = new ArrayList<>();
    for (String text = fields.getOrDefault("msgstr", fields.get("msgstr[0]"));
        text != null;
        text = fields.get("msgstr[" + texts.size() + "]")) {
      texts.add(text);
    }
    String id = fields.get("msgid");
    if (id == null || texts.isEmpty()) {
      throw file.error(
          start, "The entry needs both a msgid and a msgstr. The file may be cut short.");
    }
    entries.add(
        new PoEntry(
            start,
            List.copyOf(comments),
            fields.getOrDefault("msgctxt", ""),
            id,
            fields.get("msgid_plural"),
            texts,
            fuzzy,
            obsolete));
    comments.clear();
    fields.clear();
    field = "";
    fuzzy = false;
    obsolete = false;
  }
}
