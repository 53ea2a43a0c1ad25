package dev.phrasebook.cli.yaml;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.read.Node;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes members out of a text, with their comments, their lines and their commas. */
final class Cuts {
  private static final Pattern COMMA = Pattern.compile("(?:\\s++|#.*+)*+(,)[ \\t]*+");

  private Cuts() {}

  /** Adds the edits that remove these spots, none of which lies within another. */
  static void add(Outline outline, List<Spot> spots, Edits edits) {
    Set<Node.Member> gone = Collections.newSetFromMap(new IdentityHashMap<>());
    spots.forEach(spot -> gone.add(spot.member()));
    for (Spot spot : spots) {
      if (spot.context() == Yaml.Context.BLOCK) {
        cutBlock(outline, spot, gone, edits);
      } else {
        cutFlow(outline, spot, gone, edits);
      }
    }
  }

  private static void cutBlock(Outline outline, Spot spot, Set<Node.Member> gone, Edits edits) {
    edits.replace(firstLine(outline, spot), outline.nextLine(outline.lastLineEnd(spot)), "");
    Spot parent = spot.parent();
    List<Node.Member> siblings = Layout.members(spot.collection());
    if (parent != null
        && siblings.get(0).offset() == spot.member().offset()
        && outline.anchor(parent) != null
        && gone.containsAll(siblings)) {
      // What is merged elsewhere has to stay a mapping.
      int end =
          outline.text().indexOf('&', spot.collection().start())
              + 1
              + requireNonNull(outline.anchor(parent)).length();
      edits.replace(end, end, " {}");
    }
  }

  private static void cutFlow(Outline outline, Spot spot, Set<Node.Member> gone, Edits edits) {
    String text = outline.text();
    int end = outline.layout().end(spot.member());
    Matcher comma = commaAfter(text, end);
    int after = comma == null ? end : comma.end();
    int lineEnd = outline.source().lineEnd(after);
    String rest = text.substring(after, lineEnd).strip();
    if (outline.startsLine(spot) && (rest.isEmpty() || rest.startsWith("#"))) {
      edits.replace(firstLine(outline, spot), outline.nextLine(lineEnd), "");
    } else {
      if (outline.startsLine(spot)) {
        edits.replace(
            firstLine(outline, spot), outline.source().lineStart(spot.member().offset()), "");
      }
      edits.replace(spot.member().offset(), after, "");
    }
    if (comma == null) {
      Layout.members(spot.collection()).stream()
          .filter(member -> Layout.isOwn(member, spot.collection()) && !gone.contains(member))
          .reduce((earlier, last) -> last)
          .map(last -> commaAfter(text, outline.layout().end(last)))
          .ifPresent(
              last ->
                  edits.replace(
                      last.start(1),
                      text.startsWith("#", last.end()) ? last.end(1) : last.end(),
                      ""));
    }
  }

  private static @Nullable Matcher commaAfter(String text, int offset) {
    Matcher comma = COMMA.matcher(text).region(offset, text.length());
    return comma.lookingAt() ? comma : null;
  }

  private static int firstLine(Outline outline, Spot spot) {
    List<Origin.Comment> comments = outline.comments(spot);
    return outline
        .source()
        .lineStart(comments.isEmpty() ? spot.member().offset() : comments.get(0).place().offset());
  }
}
