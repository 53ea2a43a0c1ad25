package dev.phrasebook.cli.edit;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.analysis.write.YamlWriter;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a key another name in one file: in place if possible, else by moving its text. */
final class Mover {
  private static final Pattern TRAILING_COMMENT = Pattern.compile("[ \\t]*+,?[ \\t]*+(#.*+)");

  /** Holds a moved value's place while the mappings around it are made. */
  private static final String STAND_IN = "0";

  private Mover() {}

  /** Renames a key in each locale of a file. The new key has no text, and is not below the old. */
  static Outline apply(Outline original, String from, String to, Set<String> sharedKeys)
      throws UnsafeChange {
    Outline outline = original;
    if (!heads(outline, from).isEmpty()) {
      // Untranslated entries may hold the new name's place.
      TextEdits edits = new TextEdits(outline.text());
      KeyCutter.add(outline, heads(outline, to), edits);
      outline = outline.withText(edits.result());
    }
    for (List<KeyOccurrence> left = heads(outline, from);
        !left.isEmpty();
        left = heads(outline, from)) {
      KeyOccurrence occurrence = left.get(0);
      String path = occurrence.pathOf(to + occurrence.key().substring(from.length()));
      KeyOccurrence parent = occurrence.parent();
      String around = parent == null ? "" : parent.path() + ".";
      if (occurrence.isItem()) {
        throw new UnsafeChange(outline.file().path(), occurrence.path() + " is an item of a list");
      }
      boolean inPlace =
          path.startsWith(around)
              && Keys.split(path).size() == Keys.split(occurrence.path()).size();
      Outline next =
          inPlace
              ? respell(outline, occurrence, path.substring(around.length()))
              : move(
                  outline,
                  occurrence,
                  path,
                  sharedKeys.stream().map(occurrence::pathOf).collect(toSet()));
      if (heads(next, from).size() >= left.size()) {
        throw new UnsafeChange(
            outline.file().path(), occurrence.path() + " is shared through an alias");
      }
      outline = next;
    }
    return outline;
  }

  /** A namespace comes before the dotted keys that add to it. */
  private static List<KeyOccurrence> heads(Outline outline, String key) {
    return outline.occurrences().stream()
        .filter(occurrence -> occurrence.heads(key))
        .sorted(Comparator.comparingInt(occurrence -> occurrence.key().length()))
        .toList();
  }

  private static Outline respell(Outline outline, KeyOccurrence occurrence, String name)
      throws UnsafeChange {
    int start = occurrence.member().offset();
    int end =
        outline.layout().beforeSpace(outline.layout().afterColon(occurrence.member()) - 1, start);
    String old = outline.text().substring(start, Math.max(start, end));
    boolean symbol = old.matches(":\\w+") && name.matches("\\w+");
    TextEdits edits = new TextEdits(outline.text());
    edits.replace(
        start, end, symbol ? ":" + name : Scalars.restyled(name, old, occurrence.context()));
    return outline.withText(edits.result());
  }

  private static Outline move(
      Outline original, KeyOccurrence occurrence, String path, Set<String> sharedPaths)
      throws UnsafeChange {
    List<KeyOccurrence> lineage = occurrence.lineage();
    Node.Mapping document = (Node.Mapping) lineage.get(lineage.size() - 1).collection();
    Outline outline =
        Splicer.apply(
            original, List.of(document), Map.of(path, new Value.Plain(STAND_IN)), sharedPaths);
    KeyOccurrence source = find(outline, occurrence.path());
    KeyOccurrence target = find(outline, path);

    TextEdits edits = new TextEdits(outline.text());
    paste(outline, source, target, edits);
    KeyOccurrence emptied = source;
    for (KeyOccurrence parent : source.lineage().subList(1, source.lineage().size())) {
      if (parent.key().isEmpty()
          || parent.isItem()
          || outline.anchor(parent) != null
          || Layout.members(parent.member().value()).size() > 1) {
        break;
      }
      emptied = parent;
    }
    KeyCutter.add(outline, List.of(emptied), edits);
    return outline.withText(edits.result());
  }

  private static KeyOccurrence find(Outline outline, String path) throws UnsafeChange {
    return outline.occurrences().stream()
        .filter(occurrence -> occurrence.path().equals(path))
        .findFirst()
        .orElseThrow(
            () -> new UnsafeChange(outline.file().path(), "there is no place for " + path));
  }

  private static void paste(
      Outline outline, KeyOccurrence source, KeyOccurrence target, TextEdits edits)
      throws UnsafeChange {
    Layout layout = outline.layout();
    String text = outline.text();
    boolean fromBlock = source.context() == YamlWriter.Context.BLOCK;
    boolean toBlock = target.context() == YamlWriter.Context.BLOCK;
    int start = layout.afterColon(source.member());
    int end =
        Math.max(
            start,
            fromBlock && toBlock ? outline.lastLineEnd(source) : layout.end(source.member()));
    String value =
        shifted(text.substring(start, end), margin(outline, target) - margin(outline, source));

    List<String> comments = new ArrayList<>();
    for (Origin.Comment comment : outline.comments(source)) {
      int offset = comment.place().offset();
      comments.add(text.substring(offset, outline.source().lineEnd(offset)));
    }
    Matcher trailing = TRAILING_COMMENT.matcher(text).region(end, text.length());
    if (outline.startsLine(source) && trailing.lookingAt()) {
      comments.add(trailing.group(1));
    }
    if (fromBlock && !toBlock) {
      value = inBraces(outline, source, value, target.context());
    } else if (toBlock && !value.isEmpty() && !Character.isWhitespace(value.charAt(0))) {
      value = " " + value;
    }

    if (!comments.isEmpty()) {
      int key = target.member().offset();
      String indent = "\n" + layout.indent(key);
      String lines = comments.stream().map(line -> line + indent).collect(joining());
      edits.replace(key, key, (outline.startsLine(target) ? "" : indent) + lines);
    }
    edits.replace(layout.afterColon(target.member()), layout.end(target.member()), value);
  }

  private static String inBraces(
      Outline outline, KeyOccurrence source, String written, YamlWriter.Context context)
      throws UnsafeChange {
    String inline = " " + YamlWriter.inline(Layout.value(source.member().value()), context);
    if (hashes(inline) < hashes(written)) {
      throw new UnsafeChange(
          outline.file().path(),
          "the comments within " + source.path() + " would be lost between braces");
    }
    return inline;
  }

  static long hashes(String text) {
    return text.chars().filter(c -> c == '#').count();
  }

  /** The indentation that the further lines of a value go by. */
  private static int margin(Outline outline, KeyOccurrence occurrence) {
    int offset = occurrence.member().offset();
    String line = outline.text().substring(outline.source().lineStart(offset), offset);
    return occurrence.context() == YamlWriter.Context.BLOCK
        ? line.length()
        : line.length() - line.stripLeading().length();
  }

  private static String shifted(String text, int columns) {
    String lines = text.replace("\r\n", "\n");
    return columns >= 0
        ? lines.replaceAll("\n(?!\n)", "\n" + " ".repeat(columns))
        : lines.replaceAll("\n {1," + -columns + "}", "\n");
  }
}
