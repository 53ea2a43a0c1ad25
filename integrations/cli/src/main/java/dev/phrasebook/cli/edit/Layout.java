package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.internal.message.Keys;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where the parts of a file's nodes stand in its text. */
final class Layout {
  private static final Pattern KEY =
      Pattern.compile(
          "(?:\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^']++|'')*+')\\s*+:|.*?:(?=[\\s,\\]}]|\\z)");
  private static final Pattern ALIAS = Pattern.compile("(?:\\s++|#.*+)*+\\*[^\\s,\\]}]++");
  private static final Pattern NEXT_BLANK_LINE = Pattern.compile("\\R[ \\t]*+(?=\\R|\\z)");
  private static final Pattern PROPERTIES =
      Pattern.compile("(?:[&!][^\\s,\\]}]*+(?:\\s++|#.*+)*+)*+");

  private final Source source;
  private final String text;

  Layout(Source source) {
    this.source = source;
    text = source.text();
  }

  /** A mapping's members, or a list's items by index. */
  static List<Node.Member> members(Node node) {
    if (node instanceof Node.Sequence list) {
      return IntStream.range(0, list.items().size())
          .mapToObj(
              i ->
                  new Node.Member(
                      Integer.toString(i),
                      list.items().get(i).start(),
                      list.items().get(i).start(),
                      list.items().get(i)))
          .toList();
    }
    return node instanceof Node.Mapping mapping ? mapping.members() : List.of();
  }

  /** Returns a node's content, with aliases expanded. */
  static Value value(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return switch (scalar.kind()) {
        case ABSENT -> Value.Plain.ABSENT;
        case PLAIN ->
            scalar.text().equals(scalar.itemText())
                ? Scalars.ofPlain(scalar.text())
                : new Value.Plain(scalar.text());
        case QUOTED, STRING -> new Value.StringScalar(scalar.text());
      };
    }
    if (node instanceof Node.Sequence list
        && list.items().stream().allMatch(Node.Scalar.class::isInstance)) {
      return new Value.Items(list.items().stream().map(Layout::value).toList());
    }
    Value.Group group = new Value.Group();
    members(node).forEach(member -> group.merge(name(member), value(member.value())));
    return group;
  }

  /** The dotted path that a member adds. */
  static String name(Node.Member member) {
    return Keys.normalize(member.name());
  }

  /** Whether a member is written in this collection, and not merged in or an alias in a list. */
  static boolean isOwn(Node.Member member, Node collection) {
    return member.offset() >= collection.start();
  }

  static boolean isAlias(Node.Member member) {
    return member.value().start() < member.offset();
  }

  /** Where a node starts, after its anchor and its tag. */
  int content(Node node) {
    return Math.min(after(PROPERTIES, node.start()), node.end());
  }

  boolean isFlow(Node node) {
    return !(node instanceof Node.Scalar) && "{[".indexOf(text.charAt(content(node))) >= 0;
  }

  /** Whether a scalar is a literal or a folded block. */
  boolean isBlock(Node.Scalar scalar) {
    int start = content(scalar);
    return start < scalar.end() && "|>".indexOf(text.charAt(start)) >= 0;
  }

  int afterColon(Node.Member member) {
    return after(KEY, member.offset());
  }

  /** Where a member's value ends, before any blank lines that are no part of a block's text. */
  int end(Node.Member member) {
    return isAlias(member) ? after(ALIAS, afterColon(member)) : end(member.value());
  }

  int end(Node node) {
    int end = beforeSpace(node.end(), node.start());
    if (node instanceof Node.Scalar scalar && isBlock(scalar)) {
      return blockEnd(scalar, source.lineEnd(end));
    }
    if (!isFlow(node)) {
      for (Node.Member member : members(node)) {
        end = isOwn(member, node) ? Math.max(end, end(member)) : end;
      }
    }
    return end;
  }

  /** Goes on from a block's last visible line, over the blank lines in which its text ends. */
  private int blockEnd(Node.Scalar block, int lineEnd) {
    List<String> lines = block.text().lines().toList();
    int end = lineEnd;
    for (int i = lines.size() - 1; i >= 0 && lines.get(i).matches("[ \\t]*"); i--) {
      end = after(NEXT_BLANK_LINE, end);
    }
    return end;
  }

  int beforeSpace(int offset, int least) {
    int end = offset;
    while (end > least && " \t\r\n".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  /** Spaces up to the column of an offset. */
  String indent(int offset) {
    return " ".repeat(offset - source.lineStart(offset));
  }

  private int after(Pattern pattern, int offset) {
    Matcher matcher = pattern.matcher(text).region(offset, text.length());
    return matcher.lookingAt() ? matcher.end() : offset;
  }
}
