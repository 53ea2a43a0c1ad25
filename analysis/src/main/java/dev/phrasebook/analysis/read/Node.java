package dev.phrasebook.analysis.read;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.model.Source;
import java.util.List;

/** A YAML value. An alias shares the node of its anchor, so a few nodes can expand to millions. */
public sealed interface Node {
  /** Where the value starts. */
  int start();

  /** Where the value ends. */
  int end();

  /** What the value amounts to once aliases expand. */
  ExpandedSize expandedSize();

  /** Whether it is a scalar without a value. */
  default boolean isAbsent() {
    return this instanceof Scalar scalar && scalar.kind() == Kind.ABSENT;
  }

  /** A scalar, whose text is as written, whatever it looks like. */
  record Scalar(String text, Kind kind, int start, int end) implements Node {
    @Override
    public ExpandedSize expandedSize() {
      return new ExpandedSize(1, text.length(), 0);
    }

    /**
     * Its text as a list's item. A symbol is its name, and an absent item is empty and keeps its
     * position: Rails' month names start with one.
     */
    public String itemText() {
      return kind == Kind.ABSENT ? "" : requireNonNullElse(TreeBuilder.symbol(this), text);
    }
  }

  /** How a scalar was written. */
  enum Kind {
    /** Plain, and empty, {@code ~} or {@code null}. */
    ABSENT,
    /** Without quotes or a tag. */
    PLAIN,
    /** In quotes, as a block, or with a tag that Phrasebook ignores. */
    QUOTED,
    /** With {@code !!str}. */
    STRING
  }

  /** A sequence. */
  record Sequence(List<Node> items, ExpandedSize expandedSize, int start, int end)
      implements Node {}

  /** A mapping, with {@code <<} already merged in. A key may stand in it twice. */
  record Mapping(
      List<Member> members, boolean anchored, ExpandedSize expandedSize, int start, int end)
      implements Node {}

  /**
   * A key with its value.
   *
   * @param gap the end of whatever precedes the key
   * @param offset the start of the key
   */
  record Member(String key, int gap, int offset, Node value) {
    /** The key, without the colon that Ruby writes before a symbol. */
    public String name() {
      return key.startsWith(":") && key.matches(":\\w+") ? key.substring(1) : key;
    }

    /** Where it stands in its file. */
    public Origin originIn(Source source) {
      return new Origin(source, gap, offset, value.start(), value.end());
    }
  }

  /** Entries, characters and levels. The sums stop growing long before they could overflow. */
  record ExpandedSize(long entries, long characters, int depth) {
    /** The size of nothing. */
    public static final ExpandedSize NONE = new ExpandedSize(0, 0, 0);

    private static final long CAP = 1L << 50;

    /** Whether it is more than one locale may hold. */
    public boolean isTooLarge() {
      return entries > Limits.ENTRIES || characters > Limits.CHARACTERS;
    }

    /** Adds two sizes. */
    public ExpandedSize plus(ExpandedSize other) {
      return plus(other, 0);
    }

    ExpandedSize plus(ExpandedSize other, int keyLength) {
      return new ExpandedSize(
          Math.min(CAP, entries + other.entries),
          Math.min(CAP, characters + other.characters + keyLength),
          Math.max(depth, other.depth));
    }

    /** The size of a collection with this content. An empty one counts as an entry. */
    ExpandedSize nested() {
      return new ExpandedSize(Math.max(1, entries), characters, depth + 1);
    }
  }
}
