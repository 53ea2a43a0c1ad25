package dev.phrasebook.cli.gettext;

import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the entries of a PO file: comments, then keywords in their order, each with its text. */
final class PoParser {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\\s*+(?:(?<obsolete>#~(?!\\|))|(?<comment>#.*)|(?<quote>\")"
              + "|(?<keyword>msgstr\\s*+\\[\\s*+\\d{1,2}\\s*+]|(?:msgctxt|msgid_plural|msgid|msgstr)\\b)|\\z)");
  private static final Pattern FLAG = Pattern.compile("[^,\\s]+");

  private final InputFile file;
  private final Charset charset;
  private final List<PoEntry> entries = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final Set<String> flags = new TreeSet<>();
  private final Map<String, PoString> fields = new LinkedHashMap<>();
  private String field = "";
  private int start;
  private boolean obsolete;

  /** Makes a parser to which escapes are bytes of this charset. */
  PoParser(InputFile file, Charset charset) {
    this.file = file;
    this.charset = charset;
  }

  List<PoEntry> parse(String text) throws IOException {
    int number = 0;
    for (String line : text.lines().toList()) {
      readLine(line, ++number);
    }
    finishEntry();
    return entries;
  }

  private void readLine(String line, int number) throws IOException {
    boolean commentedOut = false;
    Matcher token = TOKEN.matcher(line);
    for (int next = 0; next < line.length(); ) {
      if (!token.region(next, line.length()).lookingAt()) {
        throw invalid(number);
      }
      next = token.end();
      if (token.group("obsolete") != null) {
        commentedOut = true;
      } else if (token.group("comment") != null) {
        finishEntry();
        readComment(token.group("comment"));
      } else if (token.group("keyword") != null) {
        startField(token.group("keyword").replaceAll("\\s", ""), number, commentedOut);
      } else if (token.group("quote") != null) {
        PoString text = fields.get(field);
        if (text == null) {
          throw invalid(number);
        }
        requireAlike(commentedOut, number);
        next = text.append(line, token.start("quote"), number);
      }
    }
  }

  private void readComment(String line) {
    if (line.matches("(?s)#[,=].*")) {
      FLAG.matcher(line.substring(2)).results().forEach(flag -> flags.add(flag.group()));
    } else if (line.startsWith("#.") || (line.startsWith("# ") && !line.substring(1).isBlank())) {
      comments.add(line.substring(2).strip());
    }
  }

  private void startField(String keyword, int number, boolean commentedOut) throws IOException {
    if (field.startsWith("msgstr") && keyword.matches("msgctxt|msgid")) {
      finishEntry();
    }
    if (fields.containsKey(keyword)) {
      throw file.error(
          number, "The entry has a second " + keyword + ". Give each msgid its own msgstr.");
    }
    if (!expected().contains(keyword)) {
      throw file.error(
          number,
          "This is not valid PO: " + keyword + " stands where " + expected().get(0) + " belongs.");
    }
    if (fields.isEmpty()) {
      start = number;
      obsolete = commentedOut;
    }
    requireAlike(commentedOut, number);
    field = keyword;
    fields.put(keyword, new PoString(file, charset, number));
  }

  /** The keywords that may come next, the likeliest first. */
  private List<String> expected() {
    return switch (field) {
      case "" -> List.of("msgid", "msgctxt");
      case "msgctxt", "msgstr" -> List.of("msgid");
      case "msgid" -> List.of("msgstr", "msgid_plural");
      default ->
          List.of(
              "msgstr["
                  + fields.keySet().stream().filter(name -> name.startsWith("msgstr")).count()
                  + "]");
    };
  }

  private void requireAlike(boolean commentedOut, int number) throws IOException {
    if (commentedOut != obsolete) {
      throw file.error(number, "Only a part of the entry has #~. Put it on every line or on none.");
    }
  }

  private void finishEntry() throws IOException {
    if (fields.isEmpty()) {
      return;
    }
    if (!field.startsWith("msgstr")) {
      throw file.error(
          start,
          "The entry needs both a msgid and a msgstr, with no comment between them. The file may be cut short.");
    }
    Map<String, String> named = new LinkedHashMap<>();
    List<String> texts = new ArrayList<>();
    for (Map.Entry<String, PoString> each : fields.entrySet()) {
      if (each.getKey().startsWith("msgstr")) {
        texts.add(each.getValue().text());
      } else {
        named.put(each.getKey(), each.getValue().text());
      }
    }
    entries.add(
        new PoEntry(
            start,
            List.copyOf(comments),
            named.getOrDefault("msgctxt", ""),
            named.getOrDefault("msgid", ""),
            named.get("msgid_plural"),
            List.copyOf(texts),
            Set.copyOf(flags),
            obsolete));
    comments.clear();
    flags.clear();
    fields.clear();
    field = "";
  }

  private IOException invalid(int number) {
    return file.error(
        number,
        "This is not valid PO. Write msgid or msgstr and then text in double quotes, with \\ before a quote inside it.");
  }
}
