package dev.phrasebook.cli.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code .properties} bundles, whose texts are {@code MessageFormat} patterns. */
final class FromProperties {
  private static final Pattern SUFFIX =
      Pattern.compile(
          "_([a-z]{2,3}(?:[_-][A-Z][a-z]{3})?(?:[_-](?:[A-Z]{2}|\\d{3})(?:_\\w+)?)?)\\.[^.]+$");
  private static final Pattern CONTINUED = Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+\\\\$");

  private record Property(
      Tag locale, String place, String key, String text, List<String> comments) {}

  private final Drafts drafts;
  private final List<Property> properties = new ArrayList<>();

  FromProperties(Drafts drafts) {
    this.drafts = drafts;
  }

  void read(List<Path> files) throws IOException {
    for (Path file : files) {
      read(InputFile.read(file), locale(file));
    }
    // What one language chooses a plural by is the count in all of them.
    Map<String, String> counts = new HashMap<>();
    properties.forEach(
        each ->
            MessagePattern.chooser(each.text())
                .ifPresent(name -> counts.putIfAbsent(each.key(), name)));
    for (Property each : properties) {
      MessagePattern pattern =
          new MessagePattern(
              counts.getOrDefault(each.key(), ""),
              sentence ->
                  drafts.note(each.place(), each.locale() + "." + each.key() + " " + sentence));
      pattern
          .convert(each.text(), each.locale())
          .ifPresent(
              value ->
                  drafts.put(
                      each.locale(), each.key(), new Draft(each.place(), value, each.comments())));
    }
  }

  private Tag locale(Path file) {
    Matcher suffix = SUFFIX.matcher(file.toString());
    for (int from = 0; suffix.find(from); from = suffix.start() + 1) {
      if (Tag.of(suffix.group(1).split("[_-]", 2)[0]).isStandard()) {
        return Tag.of(suffix.group(1));
      }
    }
    return drafts.defaultLocale();
  }

  /** {@link Properties} reads each entry. The lines are split here, to keep order and comments. */
  private void read(InputFile file, Tag locale) throws IOException {
    List<String> lines = decode(file).lines().toList();
    List<String> comments = new ArrayList<>();
    for (int next = 0; next < lines.size(); ) {
      int first = next;
      String line = lines.get(next++).strip();
      if (line.startsWith("#") || line.startsWith("!")) {
        comments.add(line.substring(1).strip());
        continue;
      }
      while (next < lines.size() && CONTINUED.matcher(lines.get(next - 1)).find()) {
        next++;
      }
      Properties entry = new Properties();
      try {
        entry.load(new StringReader(String.join("\n", lines.subList(first, next))));
      } catch (IllegalArgumentException e) {
        throw file.error(
            first + 1, "\\u needs four hexadecimal digits. For a backslash, write two.");
      }
      for (String key : entry.stringPropertyNames()) {
        properties.add(
            new Property(
                locale,
                file.name() + ":" + (first + 1),
                key,
                entry.getProperty(key),
                List.copyOf(comments)));
      }
      comments.clear();
    }
  }

  /** As {@code ResourceBundle} does: UTF-8 if that is valid, else ISO-8859-1. */
  private String decode(InputFile file) throws IOException {
    try {
      return file.text();
    } catch (IOException notUtf8) {
      String text = file.text(ISO_8859_1);
      drafts.note(
          file.name(),
          "The file is not UTF-8, and is read as ISO-8859-1. If it is in another code page, save it as UTF-8 and convert again.");
      return text;
    }
  }
}
