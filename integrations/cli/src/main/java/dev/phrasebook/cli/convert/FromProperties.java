package dev.phrasebook.cli.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads {@code .properties} bundles, whose texts are {@code MessageFormat} patterns. */
final class FromProperties {
  private static final Pattern CONTINUED = Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+\\\\$");

  private record Property(String place, String key, String text, List<String> comments) {}

  private final Drafts drafts;

  FromProperties(Drafts drafts) {
    this.drafts = drafts;
  }

  void read(List<Path> files) throws IOException {
    Map<Path, List<Property>> bundles = new LinkedHashMap<>();
    Map<Path, Set<String>> keys = new LinkedHashMap<>();
    // What one language chooses a plural by is the count in all of them.
    Map<String, String> counts = new HashMap<>();
    for (Path file : files) {
      List<Property> properties = read(InputFile.read(file));
      if (!properties.isEmpty()) {
        bundles.put(file, properties);
      }
      keys.put(file, properties.stream().map(Property::key).collect(Collectors.toSet()));
      for (Property each : properties) {
        MessagePattern.chooser(each.text()).ifPresent(name -> counts.putIfAbsent(each.key(), name));
      }
    }
    BundleLocales locales = new BundleLocales(keys, drafts);
    bundles.forEach(
        (file, properties) ->
            locales.of(file).ifPresent(locale -> convert(properties, locale, counts)));
  }

  private void convert(List<Property> properties, Tag locale, Map<String, String> counts) {
    for (Property each : properties) {
      new MessagePattern(
              counts.getOrDefault(each.key(), ""),
              sentence -> drafts.note(each.place(), locale + "." + each.key() + " " + sentence))
          .convert(each.text(), locale)
          .ifPresent(
              value ->
                  drafts.put(locale, each.key(), new Draft(each.place(), value, each.comments())));
    }
  }

  /** {@link Properties} reads each entry. The lines are split here, to keep order and comments. */
  private List<Property> read(InputFile file) throws IOException {
    List<Property> properties = new ArrayList<>();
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
                file.name() + ":" + (first + 1),
                key,
                entry.getProperty(key),
                List.copyOf(comments)));
      }
      comments.clear();
    }
    return properties;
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
