package dev.phrasebook.cli.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code .properties} file, which is read as UTF-8 if that is valid, and else as ISO-8859-1. */
record BundleFile(Path path, boolean utf8, Map<String, BundleText> texts) {
  private static final Pattern CONTINUED = Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+\\\\$");
  private static final Pattern BEYOND_ASCII = Pattern.compile("\\\\\\\\|\\\\?(\\P{ASCII})");

  static BundleFile read(Path path) throws IOException {
    InputFile file = InputFile.read(path);
    String text;
    try {
      text = file.text();
    } catch (IOException notUtf8) {
      return new BundleFile(path, false, entries(file, file.text(ISO_8859_1)));
    }
    return new BundleFile(path, true, entries(file, text));
  }

  /** {@link Properties} reads each entry. The lines are split here, to keep order and comments. */
  private static Map<String, BundleText> entries(InputFile file, String text) throws IOException {
    Map<String, BundleText> entries = new LinkedHashMap<>();
    List<String> lines = text.lines().toList();
    List<String> comments = new ArrayList<>();
    for (int next = 0; next < lines.size(); ) {
      int first = next;
      String line = lines.get(next++).strip();
      if (line.startsWith("#") || line.startsWith("!")) {
        comments.add(line.substring(1).strip());
        continue;
      }
      while (next < lines.size() && isContinued(lines.get(next - 1))) {
        next++;
      }
      // The blank line ends an entry whose last line ends in a backslash.
      String source = String.join("\n", lines.subList(first - comments.size(), next)) + "\n";
      source += isContinued(lines.get(next - 1)) ? "\n" : "";
      Properties entry = new Properties();
      try {
        entry.load(new StringReader(source));
      } catch (IllegalArgumentException e) {
        throw file.error(
            first + 1, "\\u needs four hexadecimal digits. For a backslash, write two.");
      }
      String place = file.name() + ":" + (first + 1);
      for (String key : entry.stringPropertyNames()) {
        entries.put(
            key, new BundleText(key, entry.getProperty(key), place, List.copyOf(comments), source));
      }
      comments.clear();
    }
    return entries;
  }

  private static boolean isContinued(String line) {
    return line.endsWith("\\") && CONTINUED.matcher(line).find();
  }

  /**
   * Returns the file with only some of its entries. What was ISO-8859-1 becomes ASCII, which reads
   * the same whichever encoding an application has set.
   */
  String keeping(Predicate<BundleText> kept) {
    String text = texts.values().stream().filter(kept).map(BundleText::source).collect(joining());
    return utf8
        ? text
        : BEYOND_ASCII
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        found.group(1) == null
                            ? found.group()
                            : "\\u%04x".formatted((int) found.group(1).charAt(0))));
  }
}
