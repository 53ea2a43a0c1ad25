package dev.phrasebook.cli.edit;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.write.YamlWriter;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes members out of a text, with their comments, their lines and their commas. */
final class KeyCutter {
  private static final Pattern COMMA = Pattern.compile("(?:\\s++|#.*+)*+(,)[ \\t]*+");

  private KeyCutter() {}

  /** Adds the edits that remove these occurrences, none of which lies within another. */
  static void add(Outline outline, List<KeyOccurrence> occurrences, TextEdits edits) {
    Set<Node.Member> gone = Collections.newSetFromMap(new IdentityHashMap<>());
    occurrences.forEach(occurrence -> gone.add(occurrence.member()));
    for (KeyOccurrence occurrence : occurrences) {
      if (occurrence.context() == YamlWriter.Context.BLOCK) {
        cutBlock(outline, occurrence, gone, edits);
      } else {
        cutFlow(outline, occurrence, gone, edits);
      }
    }
  }

  private static void cutBlock(
      Outline outline, KeyOccurrence occurrence, Set<Node.Member> gone, TextEdits edits) {
    edits.replace(
        firstLine(outline, occurrence), outline.nextLine(outline.lastLineEnd(occurrence)), "");
    KeyOccurrence parent = occurrence.parent();
    List<Node.Member> siblings = Layout.members(occurrence.collection());
    if (parent != null
        && siblings.get(0).offset() == occurrence.member().offset()
        && outline.anchor(parent) != null
        && gone.containsAll(siblings)) {
      // What is merged elsewhere has to stay a mapping.
      int end =
          outline.text().indexOf('&', occurrence.collection().start())
              + 1
              + requireNonNull(outline.anchor(parent)).length();
      edits.replace(end, end, " {}");
    }
  }

  private static void cutFlow(
      Outline outline, KeyOccurrence occurrence, Set<Node.Member> gone, TextEdits edits) {
    String text = outline.text();
    int end = outline.layout().end(occurrence.member());
    Matcher comma = commaAfter(text, end);
    int after = comma == null ? end : comma.end();
    int lineEnd = outline.source().lineEnd(after);
    String rest = text.substring(after, lineEnd).strip();
    if (outline.startsLine(occurrence) && (rest.isEmpty() || rest.startsWith("#"))) {
      edits.replace(firstLine(outline, occurrence), outline.nextLine(lineEnd), "");
    } else {
      if (outline.startsLine(occurrence)) {
        edits.replace(
            firstLine(outline, occurrence),
            outline.source().lineStart(occurrence.member().offset()),
            "");
      }
      edits.replace(occurrence.member().offset(), after, "");
    }
    if (comma == null) {
      Layout.members(occurrence.collection()).stream()
          .filter(member -> Layout.isOwn(member, occurrence.collection()) && !gone.contains(member))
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

  private static int firstLine(Outline outline, KeyOccurrence occurrence) {
    List<Origin.Comment> comments = outline.comments(occurrence);
    int start =
        comments.isEmpty() ? occurrence.member().offset() : comments.get(0).place().offset();
    return outline.source().lineStart(start);
  }
}
