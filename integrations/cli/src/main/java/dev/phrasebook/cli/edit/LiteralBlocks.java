package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.write.YamlWriter;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns new texts into block scalars, if they have line breaks or replace a block. This comes after
 * all other changes, because a block would take in the comments and blank lines that follow it.
 */
final class LiteralBlocks {
  private final Outline outline;
  private final String text;
  private final TextEdits edits;

  private LiteralBlocks(Outline outline) {
    this.outline = outline;
    text = outline.text();
    edits = new TextEdits(text);
  }

  /** Restyles the texts in which a file's later version differs from the earlier one. */
  static Outline apply(Outline before, Outline after) throws UnsafeChange {
    Map<String, Node.Scalar> earlier = new HashMap<>();
    before.occurrences().forEach(each -> earlier.put(each.path(), each.scalar()));
    LiteralBlocks blocks = new LiteralBlocks(after);
    for (KeyOccurrence occurrence : after.occurrences()) {
      Node.Scalar scalar = occurrence.scalar();
      Node.Scalar old = earlier.get(occurrence.path());
      if (scalar != null
          && occurrence.context() == YamlWriter.Context.BLOCK
          && !after.layout().isBlock(scalar)
          && (old == null || !old.text().equals(scalar.text()))) {
        String oldBlock =
            old != null && before.layout().isBlock(old)
                ? before.text().substring(before.layout().content(old), old.end())
                : null;
        blocks.restyle(scalar, occurrence.collection(), oldBlock);
      }
    }
    return after.withText(blocks.edits.result());
  }

  private void restyle(Node.Scalar scalar, Node collection, @Nullable String oldBlock) {
    String value = scalar.text();
    if (!(value.contains("\n") || oldBlock != null) || !YamlWriter.fitsBlock(value)) {
      return;
    }
    int column = outline.column(outline.layout().content(collection));
    int depth = oldBlock == null ? 2 : depthOf(oldBlock, column);
    String block = YamlWriter.literal(value, column, depth);
    if (oldBlock != null && oldBlock.startsWith(">") && !value.stripTrailing().contains("\n")) {
      block = ">" + block.substring(1); // One line has nothing to fold.
    }
    int lineEnd = outline.source().lineEnd(scalar.end());
    String comment = text.substring(scalar.end(), lineEnd).stripTrailing();
    int header = block.indexOf('\n');
    edits.replace(
        outline.layout().content(scalar),
        lineEnd,
        block.substring(0, header) + comment + block.substring(header));
    close(value, lineEnd, column + depth);
  }

  /** How much further than its key a block is indented, if a header's one digit can say so. */
  private static int depthOf(String block, int column) {
    return block
        .lines()
        .skip(1)
        .filter(line -> !line.isBlank())
        .map(line -> line.length() - line.replaceFirst("^ +", "").length() - column)
        .min(Integer::compare)
        .filter(depth -> depth >= 1 && depth <= 9)
        .orElse(2);
  }

  /** Rewrites the space after a block, so that neither it nor a comment is read as its text. */
  private void close(String value, int lineEnd, int margin) {
    int next = lineEnd;
    while (next < text.length() && " \t\r\n".indexOf(text.charAt(next)) >= 0) {
      next++;
    }
    int breaks = text.substring(lineEnd, next).split("\\R", -1).length - 1;
    if (value.endsWith("\n\n") || (value.endsWith("\n") && breaks == 0)) {
      breaks = 1;
    }
    int column = next == text.length() ? 0 : Math.min(outline.column(next), margin - 1);
    edits.replace(lineEnd, next, "\n".repeat(breaks) + " ".repeat(column));
  }
}
