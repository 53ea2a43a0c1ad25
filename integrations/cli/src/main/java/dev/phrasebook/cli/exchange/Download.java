package dev.phrasebook.cli.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.FileText;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.read.Composer;
import dev.phrasebook.analysis.read.Decoder;
import dev.phrasebook.analysis.read.EntryCounter;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.read.UnreadableFile;
import dev.phrasebook.analysis.write.YamlWriter;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Whole locale files as a translation platform returns them: one, a folder or a zip. The editor's
 * download is one too, but is {@linkplain #isVerbatim verbatim}.
 */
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
  public record Part(String file, List<Tag> locales, List<KeyedText> leaves) {}

  /**
   * A scalar of a file.
   *
   * @param path its keys, joined by dots; a list's items go by index
   * @param link whether it is a plain {@code :other.key}
   */
  record KeyedText(String path, String text, boolean link) {}

  private final Analysis analysis;
  private final List<Part> parts = new ArrayList<>();
  private final List<String> unreadable = new ArrayList<>();
  private final boolean verbatim;

  /** Whether a path is a download, and not a file in one of the formats of an export. */
  public static boolean isOne(Path input) throws IOException {
    if (!Files.isDirectory(input)) {
      return DownloadFiles.isZip(input)
          || (LocaleFile.hasExtension(input) && !FileKind.isHandout(input));
    }
    for (LocaleFile file : LocaleFile.in(input)) {
      if (!FileKind.isHandout(file.path())) {
        return true;
      }
    }
    return false;
  }

  /** Reads a download, and fails if it is past a limit or has no texts. */
  public Download(Path input, Analysis analysis) throws IOException {
    this.analysis = analysis;
    DownloadLayout layout = new DownloadLayout(analysis);
    long entries = 0;
    long characters = 0;
    List<DownloadFiles.File> files = DownloadFiles.read(input);
    verbatim = files.size() == 1 && isFromEditor(files.get(0));
    for (DownloadFiles.File file : files) {
      List<KeyedText> leaves = leavesOf(file);
      entries += leaves.size();
      characters +=
          leaves.stream().mapToLong(leaf -> leaf.path().length() + leaf.text().length()).sum();
      if (entries > Limits.ENTRIES) {
        throw DownloadFiles.tooLarge(input, Limits.show(Limits.ENTRIES) + " texts");
      } else if (characters > Limits.CHARACTERS) {
        throw DownloadFiles.tooLarge(input, Limits.show(Limits.CHARACTERS) + " characters");
      }
      parts.addAll(
          verbatim ? layout.byRoot(file.name(), leaves) : layout.split(file.name(), leaves));
    }
    if (parts.isEmpty() && unreadable.isEmpty()) {
      throw new IOException(input + " has no texts.");
    }
  }

  /** A formatter may have put a document marker above the editor's line. */
  private static boolean isFromEditor(DownloadFiles.File file) {
    return FileText.of(file.bytes(), UTF_8)
        .text()
        .lines()
        .limit(3)
        .anyMatch(line -> line.strip().equals(YamlWriter.EDITS));
  }

  /** Returns none for a broken file, and fails for one that is past a limit. */
  private List<KeyedText> leavesOf(DownloadFiles.File file) throws IOException {
    String name = file.name();
    boolean json = name.toLowerCase(Locale.ROOT).endsWith(".json");
    try {
      Source source = Decoder.decode(new LocaleFile(Path.of(""), Path.of("")), file.bytes());
      EntryCounter.requireRoom(source, json);
      List<KeyedText> leaves = new ArrayList<>();
      Node.ExpandedSize total = Node.ExpandedSize.NONE;
      for (Node.Mapping document : Composer.compose(source, json)) {
        total = total.plus(document.expandedSize());
        if (total.isTooLarge()) {
          throw new IOException(name + " is too large once its aliases expand. Split it.");
        }
        collect(name, "", document, leaves);
      }
      return leaves;
    } catch (UnreadableFile e) {
      String message = name + ":" + e.place().line() + ": " + e.getMessage();
      if (e.isPastLimit()) {
        throw new IOException(message, e);
      }
      unreadable.add(message);
      return List.of();
    }
  }

  private static void collect(String name, String path, Node node, List<KeyedText> leaves)
      throws IOException {
    if (path.length() > Limits.NAME_LENGTH) { // Each leaf below would repeat it.
      throw new IOException(
          "%s has a key of more than %s characters. Shorten it."
              .formatted(name, Limits.show(Limits.NAME_LENGTH)));
    }
    if (node instanceof Node.Mapping mapping) {
      for (Node.Member member : mapping.members()) {
        collect(name, Keys.join(path, Keys.normalize(member.name())), member.value(), leaves);
      }
    } else if (node instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        String itemPath = Keys.join(path, Integer.toString(i));
        if (list.items().get(i) instanceof Node.Scalar item) {
          leaves.add(new KeyedText(itemPath, item.itemText(), false));
        } else {
          collect(name, itemPath, list.items().get(i), leaves);
        }
      }
    } else if (node instanceof Node.Scalar scalar) {
      boolean link = scalar.kind() == Node.Kind.PLAIN && !scalar.itemText().equals(scalar.text());
      leaves.add(new KeyedText(path, (link ? ":" : "") + scalar.itemText(), link));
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
    List<KeyedText> leaves = translations.stream().flatMap(part -> part.leaves().stream()).toList();
    Set<String> differing =
        leaves.stream()
            .filter(leaf -> verbatim || !isInFolder(locale, leaf))
            .map(this::message)
            .collect(toSet());
    List<Delivery.ReturnedText> texts =
        leaves.stream()
            .filter(leaf -> differing.contains(message(leaf)))
            .filter(leaf -> !leaf.link() || !isInFolder(locale, leaf))
            .map(leaf -> text(leaf, sources))
            .toList();
    return new Delivery(locale, null, texts, List.of());
  }

  /** The key of the message that a leaf is, or is a form of. */
  private String message(KeyedText leaf) {
    return analysis.ownerOf(leaf.path()).orElse(leaf.path());
  }

  /** A whole file brings back all that was uploaded, links and the locale's extra keys included. */
  private boolean isInFolder(Tag locale, KeyedText leaf) {
    return (analysis.entry(locale, leaf.path()) instanceof Entry.Text text
            && text.value().equals(leaf.text()))
        || hasLink(locale, leaf)
        || hasLink(analysis.defaultLocale(), leaf);
  }

  /** Platforms take a link for text, and may put quotes around it. */
  private boolean hasLink(Tag locale, KeyedText leaf) {
    return analysis.entry(locale, leaf.path()) instanceof Entry.Reference link
        && leaf.text().equals(":" + link.target());
  }

  private Delivery.ReturnedText text(KeyedText leaf, Map<String, String> sources) {
    String id = leaf.path();
    String source = sources.get(id);
    if (source == null && isForm(id)) {
      source = sources.get(Keys.join(Keys.parent(id), "other"));
    }
    return new Delivery.ReturnedText(id, leaf.text(), source, "", damage(leaf));
  }

  private boolean isForm(String id) {
    return analysis.ownerOf(id).filter(key -> !key.equals(id)).isPresent();
  }

  private String damage(KeyedText leaf) {
    if (leaf.link()) {
      return "is a link to " + leaf.text().substring(1) + ". Write it into the folder by hand.";
    }
    return PACKED_PLURAL.matcher(leaf.text()).lookingAt()
            && analysis.entry(analysis.defaultLocale(), leaf.path()) instanceof Entry.Group
        ? "has all its plural forms in one text. Download it as YAML, with a key for each form."
        : "";
  }

  @Override
  public List<Delivery.ReturnedText> echo(Handout handout) {
    return List.of();
  }

  @Override
  public boolean isVerbatim() {
    return verbatim;
  }

  @Override
  public boolean fillsGapsWithSource() {
    return true;
  }
}
