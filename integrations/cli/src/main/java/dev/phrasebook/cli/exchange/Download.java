package dev.phrasebook.cli.exchange;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.FileLeaf;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Whole locale files as a translation platform returns them: one, a folder or a zip. */
public final class Download implements Medium {
  private static final Pattern PACKED_PLURAL =
      Pattern.compile(
          "\\s*\\{\\s*(\"(zero|one|two|few|many|other)\"\\s*:|\\w+\\s*,\\s*plural\\s*,)");

  /**
   * The texts of one locale in one file.
   *
   * @param locales none if nothing names one, and several if the names contradict each other
   * @param leaves without the root key
   */
  public record Part(String file, List<Tag> locales, List<FileLeaf> leaves) {}

  private final Analysis analysis;
  private final List<Part> parts = new ArrayList<>();
  private final List<String> unreadable = new ArrayList<>();

  /** Whether a path is a download, and not a file in one of the formats of an export. */
  public static boolean isOne(Path input) {
    return Files.isDirectory(input) || DownloadFiles.isZip(input) || LocaleFile.hasExtension(input);
  }

  /** Reads a download, and fails if it is past a limit or has no texts. */
  public Download(Path input, Analysis analysis) throws IOException {
    this.analysis = analysis;
    DownloadLayout layout = new DownloadLayout(analysis);
    long entries = 0;
    long characters = 0;
    for (DownloadFiles.File file : DownloadFiles.read(input)) {
      List<FileLeaf> leaves = leavesOf(file);
      entries += leaves.size();
      characters +=
          leaves.stream().mapToLong(leaf -> leaf.path().length() + leaf.text().length()).sum();
      if (entries > Limits.ENTRIES) {
        throw DownloadFiles.tooLarge(input, Limits.show(Limits.ENTRIES) + " texts");
      } else if (characters > Limits.CHARACTERS) {
        throw DownloadFiles.tooLarge(input, Limits.show(Limits.CHARACTERS) + " characters");
      }
      parts.addAll(layout.split(file.name(), leaves));
    }
    if (parts.isEmpty() && unreadable.isEmpty()) {
      throw new IOException(input + " has no texts.");
    }
  }

  private List<FileLeaf> leavesOf(DownloadFiles.File file) throws IOException {
    try {
      return FileLeaf.allIn(file.name(), file.bytes());
    } catch (FileLeaf.Unreadable e) {
      unreadable.add(String.valueOf(e.getMessage()));
      return List.of();
    }
  }

  /** The texts, by file and locale. */
  public List<Part> parts() {
    return parts;
  }

  /** The line and the cause for each file that cannot be read. */
  public List<String> unreadable() {
    return unreadable;
  }

  /**
   * Returns what some parts would change in a locale.
   *
   * @param originals the download's copy of the default locale, which is what translators saw
   */
  public Delivery deliver(Tag locale, List<Part> translations, List<Part> originals) {
    Map<String, String> sources = new HashMap<>();
    originals.stream()
        .flatMap(part -> part.leaves().stream())
        .filter(leaf -> !leaf.text().isEmpty())
        .forEach(leaf -> sources.put(leaf.path(), leaf.text()));
    List<Delivery.Text> texts =
        translations.stream()
            .flatMap(part -> part.leaves().stream())
            .filter(leaf -> !isInFolder(locale, leaf))
            .map(leaf -> text(leaf, sources))
            .toList();
    return new Delivery(locale, null, texts, List.of());
  }

  /** A whole file brings back all that was uploaded, links and the locale's extra keys included. */
  private boolean isInFolder(Tag locale, FileLeaf leaf) {
    return (analysis.entry(locale, leaf.path()) instanceof Entry.Text text
            && text.value().equals(leaf.text()))
        || hasLink(locale, leaf)
        || hasLink(analysis.defaultLocale(), leaf);
  }

  /** Platforms take a link for text, and may put quotes around it. */
  private boolean hasLink(Tag locale, FileLeaf leaf) {
    return analysis.entry(locale, leaf.path()) instanceof Entry.Reference link
        && leaf.text().equals(":" + link.target());
  }

  private Delivery.Text text(FileLeaf leaf, Map<String, String> sources) {
    String id = leaf.path();
    String source = sources.get(id);
    if (source == null && isForm(id)) {
      source = sources.get(Keys.join(Keys.parent(id), "other"));
    }
    return new Delivery.Text(id, leaf.text(), source, "", damage(leaf));
  }

  private boolean isForm(String id) {
    return analysis.ownerOf(id).filter(key -> !key.equals(id)).isPresent();
  }

  private String damage(FileLeaf leaf) {
    if (leaf.link()) {
      return "is a link to " + leaf.text().substring(1) + ". Write it into the folder by hand.";
    }
    return PACKED_PLURAL.matcher(leaf.text()).lookingAt()
            && analysis.entry(analysis.defaultLocale(), leaf.path()) instanceof Entry.Group
        ? "has all its plural forms in one text. Download it as YAML, with a key for each form."
        : "";
  }

  @Override
  public List<Delivery.Text> echo(Handout handout) {
    return List.of();
  }

  @Override
  public boolean fillsGapsWithSource() {
    return true;
  }
}
