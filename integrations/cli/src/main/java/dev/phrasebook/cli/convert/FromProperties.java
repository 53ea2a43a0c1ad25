package dev.phrasebook.cli.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
  private final Conversion.Bundles options;

  /** The texts of each key, in all locales. */
  private final Map<String, List<BundleText>> messages = new LinkedHashMap<>();

  private final Set<String> constraintKeys = new HashSet<>();
  private final Set<String> patternKeys = new HashSet<>();

  FromProperties(Drafts drafts, Conversion.Bundles options) {
    this.drafts = drafts;
    this.options = options;
  }

  void read(List<Path> files) throws IOException {
    Map<Path, List<Property>> bundles = new LinkedHashMap<>();
    Map<Path, Set<String>> keys = new LinkedHashMap<>();
    for (Path file : files) {
      List<Property> properties = read(InputFile.read(file));
      if (!properties.isEmpty()) {
        bundles.put(file, properties);
      }
      keys.put(file, properties.stream().map(Property::key).collect(Collectors.toSet()));
    }
    BundleLocales names = new BundleLocales(keys, drafts);
    Set<Tag> locales = new LinkedHashSet<>();
    bundles.forEach(
        (file, properties) ->
            names
                .of(file)
                .ifPresent(
                    locale -> {
                      locales.add(locale);
                      properties.forEach(each -> add(each, locale, names.baseName(file, locale)));
                    }));
    BundleReaders readers = new BundleReaders(drafts, locales);
    messages.forEach(
        (key, texts) -> {
          texts.sort(Comparator.comparing(text -> !text.locale().equals(drafts.defaultLocale())));
          readers.noteOtherFallbacks(texts);
          if (texts.stream().map(BundleText::text).anyMatch(IcuPattern::chooses)) {
            texts.forEach(this::addIcu);
          } else {
            convert(key, texts, readers);
          }
        });
  }

  private void addIcu(BundleText text) {
    Wording at = new Wording(text.locale(), text.key(), text.place(), text.comments());
    drafts.read(at, () -> IcuPattern.inBundle(text.text(), at.notes(drafts)));
  }

  private void add(Property property, Tag locale, String baseName) {
    String key = Keys.normalize(Keys.join(options.namespaces() ? baseName : "", property.key()));
    BundleText text =
        new BundleText(locale, key, property.text(), property.place(), property.comments());
    messages.computeIfAbsent(key, unused -> new ArrayList<>()).add(text);
    if (baseName.equals("ValidationMessages")) {
      constraintKeys.add(key);
    } else if (BundleMessage.getsArguments(property.key(), property.text())) {
      patternKeys.add(key);
    }
  }

  private void convert(String key, List<BundleText> texts, BundleReaders readers) {
    if (constraintKeys.contains(key)) {
      ConstraintTexts.convert(texts, drafts);
    } else if (!patternKeys.contains(key) && ConstraintTexts.nameAnAttribute(texts)) {
      texts
          .get(0)
          .note(
              drafts,
              "is read as a constraint's message, with placeholders for the names in braces.");
      ConstraintTexts.convert(texts, drafts);
    } else if (patternKeys.contains(key) || options.alwaysUseMessageFormat()) {
      new BundleMessage(drafts, readers, texts).convertPatterns();
    } else {
      new BundleMessage(drafts, readers, texts).copyTexts();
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
