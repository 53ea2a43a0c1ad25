package dev.phrasebook.cli.edit;

import static java.util.stream.Collectors.toSet;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.analysis.write.YamlWriter;
import dev.phrasebook.internal.message.Keys;
import java.util.List;
import java.util.Set;

/** Keys that are both a message and a namespace. */
final class SharedKeys {
  private SharedKeys() {}

  /** Those of the default locale. */
  static Set<String> of(Analysis analysis) {
    return analysis.catalog().signatures().all().stream()
        .flatMap(signature -> analysis.ownerOf(Keys.parent(signature.key())).stream())
        .collect(toSet());
  }

  /**
   * Makes room for a text at a path that holds a mapping: its members become flat keys beside it. A
   * mapping with an anchor or a merge is left as it is.
   */
  static Outline vacate(Outline outline, String path) throws UnsafeChange {
    for (KeyOccurrence holder : outline.occurrences()) {
      if (holder.path().equals(path)
          && !holder.isItem()
          && holder.member().value() instanceof Node.Mapping mapping
          && !mapping.members().isEmpty()
          && !Layout.isAlias(holder.member())
          && outline.anchor(holder) == null
          && mapping.members().stream().allMatch(member -> Layout.isOwn(member, mapping))) {
        TextEdits edits = new TextEdits(outline.text());
        int start = outline.layout().afterColon(holder.member());
        if (outline.layout().isFlow(mapping)) {
          edits.replace(start, outline.layout().end(holder.member()), fromBraces(outline, holder));
        } else {
          edits.replace(start, outline.lastLineEnd(holder), fromBlock(outline, holder, mapping));
        }
        return outline.withText(edits.result());
      }
    }
    return outline;
  }

  private static String fromBlock(Outline outline, KeyOccurrence holder, Node.Mapping mapping) {
    Layout layout = outline.layout();
    StringBuilder lines = new StringBuilder();
    int copied = layout.afterColon(holder.member());
    for (Node.Member member : mapping.members()) {
      String key = Keys.join(Layout.name(holder.member()), Layout.name(member));
      lines.append(outline.text(), copied, member.offset());
      lines.append(YamlWriter.inline(new Value.StringScalar(key), holder.context())).append(':');
      copied = layout.afterColon(member);
    }
    lines.append(outline.text(), copied, outline.lastLineEnd(holder));
    int depth =
        outline.column(mapping.members().get(0).offset())
            - outline.column(holder.member().offset());
    return lines.toString().replace("\r\n", "\n").replaceAll("\n {1," + depth + "}", "\n");
  }

  private static String fromBraces(Outline outline, KeyOccurrence holder) throws UnsafeChange {
    Node.Member member = holder.member();
    Value.Group flat = new Value.Group();
    Value.leaves(Layout.value(member.value()))
        .forEach((path, leaf) -> flat.members().put(Keys.join(Layout.name(member), path), leaf));
    List<String> members = YamlWriter.flowMembers(flat, holder.context());
    String written = outline.text().substring(member.value().start(), outline.layout().end(member));
    if (Mover.hashes(String.join("", members)) < Mover.hashes(written)) {
      throw new UnsafeChange(
          outline.file().path(), "the comments within " + holder.path() + " would be lost");
    }
    return holder.context() == YamlWriter.Context.BLOCK
        ? YamlWriter.block(flat, outline.layout().indent(member.offset()))
        : " null, " + String.join(", ", members);
  }
}
