package dev.phrasebook.cli.yaml;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives a key another name in one file: where it stands if that can be, else by moving its text.
 */
final class Mover {
  private static final Pattern TRAILING_COMMENT = Pattern.compile("[ \\t]*+,?[ \\t]*+(#.*+)");

  /** Holds a moved value's place while the mappings around it are made. */
  private static final String STAND_IN = "0";

  private Mover() {}

  /** Renames a key in each locale of a file. The new key has no text, and is not below the old. */
  static Outline apply(Outline original, String from, String to) throws UnsafeChange {
    Outline outline = original;
    if (!heads(outline, from).isEmpty()) {
      // Untranslated entries may hold the new name's place.
      Edits edits = new Edits(outline.text());
      Cuts.add(outline, heads(outline, to), edits);
      outline = outline.withText(edits.result());
    }
    for (List<Spot> left = heads(outline, from); !left.isEmpty(); left = heads(outline, from)) {
      Spot spot = left.get(0);
      String path = spot.pathOf(to + spot.key().substring(from.length()));
      Spot parent = spot.parent();
      String around = parent == null ? "" : parent.path() + ".";
      if (spot.isItem()) {
        throw new UnsafeChange(outline.file().path(), spot.path() + " is an item of a list");
      }
      boolean inPlace =
          path.startsWith(around) && Keys.split(path).size() == Keys.split(spot.path()).size();
      Outline next =
          inPlace
              ? respell(outline, spot, path.substring(around.length()))
              : move(outline, spot, path);
      if (heads(next, from).size() >= left.size()) {
        throw new UnsafeChange(outline.file().path(), spot.path() + " is shared through an alias");
      }
      outline = next;
    }
    return outline;
  }

  /** A namespace comes before the dotted keys that add to it. */
  private static List<Spot> heads(Outline outline, String key) {
    return outline.spots().stream()
        .filter(spot -> spot.heads(key))
        .sorted(Comparator.comparingInt(spot -> spot.key().length()))
        .toList();
  }

  private static Outline respell(Outline outline, Spot spot, String name) throws UnsafeChange {
    int start = spot.member().offset();
    int end = outline.layout().beforeSpace(outline.layout().afterColon(spot.member()) - 1, start);
    String old = outline.text().substring(start, Math.max(start, end));
    boolean symbol = old.matches(":\\w+") && name.matches("\\w+");
    Edits edits = new Edits(outline.text());
    edits.replace(start, end, symbol ? ":" + name : Yaml.restyled(name, old, "", spot.context()));
    return outline.withText(edits.result());
  }

  private static Outline move(Outline original, Spot spot, String path) throws UnsafeChange {
    List<Spot> lineage = spot.lineage();
    Node.Mapping document = (Node.Mapping) lineage.get(lineage.size() - 1).collection();
    Outline outline =
        original.withText(
            Splicer.apply(
                original.source(),
                List.of(document),
                original.file().isJson(),
                Map.of(path, new Value.Plain(STAND_IN))));
    Spot source = find(outline, spot.path());
    Spot target = find(outline, path);

    Edits edits = new Edits(outline.text());
    paste(outline, source, target, edits);
    Spot emptied = source;
    for (Spot parent : source.lineage().subList(1, source.lineage().size())) {
      if (parent.key().isEmpty()
          || parent.isItem()
          || outline.anchor(parent) != null
          || Layout.members(parent.member().value()).size() > 1) {
        break;
      }
      emptied = parent;
    }
    Cuts.add(outline, List.of(emptied), edits);
    return outline.withText(edits.result());
  }

  private static Spot find(Outline outline, String path) throws UnsafeChange {
    return outline.spots().stream()
        .filter(spot -> spot.path().equals(path))
        .findFirst()
        .orElseThrow(
            () -> new UnsafeChange(outline.file().path(), "there is no place for " + path));
  }

  private static void paste(Outline outline, Spot source, Spot target, Edits edits)
      throws UnsafeChange {
    Layout layout = outline.layout();
    String text = outline.text();
    boolean fromBlock = source.context() == Yaml.Context.BLOCK;
    boolean toBlock = target.context() == Yaml.Context.BLOCK;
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
      comments.add(text.substring(offset, layout.lineEnd(offset)));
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

  private static String inBraces(Outline outline, Spot source, String written, Yaml.Context context)
      throws UnsafeChange {
    String inline = " " + Yaml.inline(Value.of(source.member().value()), context);
    if (hashes(inline) < hashes(written)) {
      throw new UnsafeChange(
          outline.file().path(),
          "the comments within " + source.path() + " would be lost between braces");
    }
    return inline;
  }

  private static long hashes(String text) {
    return text.chars().filter(c -> c == '#').count();
  }

  /** The indentation that the further lines of a value go by. */
  private static int margin(Outline outline, Spot spot) {
    int offset = spot.member().offset();
    String line = outline.text().substring(outline.source().lineStart(offset), offset);
    return spot.context() == Yaml.Context.BLOCK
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
