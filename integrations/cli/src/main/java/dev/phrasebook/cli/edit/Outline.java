package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.read.Composer;
import dev.phrasebook.analysis.read.Decoder;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.read.UnreadableFile;
import dev.phrasebook.analysis.write.YamlWriter;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One version of a file's text, with the occurrence of each key and the comments that belong to it.
 */
final class Outline {
  private final LocaleFile file;
  private final Set<Tag> locales;
  private final Source source;
  private final Layout layout;
  private final List<Node.Mapping> documents;
  private final List<KeyOccurrence> occurrences = new ArrayList<>();

  /** Parses a text in which the reader finds these locales. */
  Outline(LocaleFile file, Set<Tag> locales, String text) throws UnsafeChange {
    this.file = file;
    this.locales = locales;
    source = new Source(file.path(), file.relativeName(), text);
    layout = new Layout(source);
    try {
      documents = Composer.compose(source, file.isJson());
    } catch (UnreadableFile e) {
      throw new UnsafeChange(file.path(), e);
    }
    documents.forEach(this::addDocument);
  }

  /** Reads a file in which the reader finds these locales. */
  static Outline read(LocaleFile file, Set<Tag> locales) throws IOException {
    try {
      return new Outline(file, locales, Decoder.decode(file).text());
    } catch (UnreadableFile e) {
      throw new UnsafeChange(file.path(), e);
    }
  }

  Outline withText(String text) throws UnsafeChange {
    return text.equals(text()) ? this : new Outline(file, locales, text);
  }

  LocaleFile file() {
    return file;
  }

  Source source() {
    return source;
  }

  String text() {
    return source.text();
  }

  Layout layout() {
    return layout;
  }

  List<Node.Mapping> documents() {
    return documents;
  }

  /** In the order of the text, so that an occurrence comes before those within it. */
  List<KeyOccurrence> occurrences() {
    return occurrences;
  }

  private void addDocument(Node.Mapping document) {
    boolean rooted = document.members().stream().anyMatch(member -> rootOf(member) != null);
    YamlWriter.Context context = contextOf(document, YamlWriter.Context.BLOCK);
    for (Node.Member member : document.members()) {
      String path = Layout.name(member);
      Tag locale = rooted ? rootOf(member) : locales.stream().findFirst().orElse(null);
      String key = rooted && locale != null ? path.replaceFirst("^[^.]*\\.?", "") : path;
      add(new KeyOccurrence(locale, key, path, member, document, null, context));
    }
  }

  private @Nullable Tag rootOf(Node.Member member) {
    String[] parts = Layout.name(member).split("\\.", 2);
    boolean holdsKeys = parts.length == 2 || member.value() instanceof Node.Mapping;
    return holdsKeys && Tag.isWellFormed(parts[0]) && locales.contains(Tag.of(parts[0]))
        ? Tag.of(parts[0])
        : null;
  }

  private void add(KeyOccurrence occurrence) {
    occurrences.add(occurrence);
    Node node = occurrence.member().value();
    if (node instanceof Node.Scalar || Layout.isAlias(occurrence.member())) {
      return;
    }
    YamlWriter.Context context = contextOf(node, occurrence.context());
    int position = node.start();
    for (Node.Member member : Layout.members(node)) {
      // A member that lies further back was merged in, or is an alias in a list.
      if (member.offset() >= position) {
        position = member.offset() + 1;
        String name = Layout.name(member);
        add(
            new KeyOccurrence(
                occurrence.locale(),
                Keys.join(occurrence.key(), name),
                Keys.join(occurrence.path(), name),
                member,
                node,
                occurrence,
                context));
      }
    }
  }

  YamlWriter.Context contextOf(Node collection, YamlWriter.Context outer) {
    return file.isJson()
        ? YamlWriter.Context.JSON
        : layout.isFlow(collection) ? YamlWriter.Context.FLOW : outer;
  }

  /** The anchor of an occurrence's value without its ampersand, or null. */
  @Nullable String anchor(KeyOccurrence occurrence) {
    Node node = occurrence.member().value();
    String properties =
        Layout.isAlias(occurrence.member())
            ? ""
            : text().substring(node.start(), layout.content(node));
    int start = properties.indexOf('&');
    return start < 0 ? null : properties.substring(start + 1).split("\\s", 2)[0];
  }

  boolean startsLine(KeyOccurrence occurrence) {
    int offset = occurrence.member().offset();
    return text().substring(source.lineStart(offset), offset).isBlank();
  }

  /** The comments straight above a key, and back to its first declaration, from top to bottom. */
  List<Origin.Comment> comments(KeyOccurrence occurrence) {
    Node.Member member = occurrence.member();
    List<Origin.Comment> above =
        new Origin(source, member.gap(), member.offset(), member.offset(), member.offset())
            .comments();
    int first = above.size();
    while (first > 0
        && !above.get(first - 1).blankLine()
        && column(above.get(first - 1).place().offset()) <= column(member.offset())) {
      first--;
    }
    for (int i = 0; i < first; i++) {
      if (Origin.DECLARATION.matcher(above.get(i).text()).lookingAt()) {
        first = i;
      }
    }
    return above.subList(first, above.size());
  }

  /** The end of a block member's last line, with the comments that are indented below it. */
  int lastLineEnd(KeyOccurrence occurrence) {
    int end = source.lineEnd(layout.end(occurrence.member()));
    for (int next = nextLine(end); next < text().length(); next = nextLine(end)) {
      String line = text().substring(next, source.lineEnd(next));
      if (!line.stripLeading().startsWith("#")
          || line.indexOf('#') <= column(occurrence.member().offset())
          || Origin.DECLARATION.matcher(line).find()) {
        break;
      }
      end = source.lineEnd(next);
    }
    return end;
  }

  int nextLine(int lineEnd) {
    return Math.min(text().length(), lineEnd + (text().startsWith("\r\n", lineEnd) ? 2 : 1));
  }

  int column(int offset) {
    return offset - source.lineStart(offset);
  }
}
