package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Parses a file's text into nodes. */
public final class Composer {
  private static final Set<String> NULLS = Set.of("", "~", "null");

  /** Unlike an alias, {@code <<} copies entries, so it needs a limit of its own. */
  private static final int MAX_MERGED = 4 * Limits.ENTRIES;

  private final Source source;
  private final Events events;
  private final Map<String, Node> anchors = new HashMap<>();

  /** The end of the last scalar or alias: what follows it, up to the next key, may be comments. */
  private int consumed;

  private long mergedMembers;

  private Composer(Source source, boolean json) {
    this.source = source;
    this.events = new Events(source, json);
  }

  /** Returns the top-level mapping of each document that is not empty. */
  public static List<Node.Mapping> compose(Source source, boolean json) throws UnreadableFile {
    if (json) {
      JsonComments.refuse(source);
    }
    return new Composer(source, json).documents();
  }

  private List<Node.Mapping> documents() throws UnreadableFile {
    List<Node.Mapping> documents = new ArrayList<>();
    for (Event event = events.next(); !event.is(Event.ID.StreamEnd); event = events.next()) {
      Node node = event instanceof NodeEvent ? node(event, 0) : null;
      if (node instanceof Node.Mapping mapping) {
        documents.add(mapping);
      } else if (node != null && !node.isAbsent()) {
        throw syntax(
            node.start(),
            "The file must hold keys with values, such as en: and its texts below. Put a colon and a space after each key.");
      }
    }
    return documents;
  }

  private Node node(Event event, int depth) throws UnreadableFile {
    Node node;
    if (event instanceof AliasEvent alias) {
      node = aliased(alias);
    } else if (event instanceof ScalarEvent scalar) {
      node = scalar(scalar);
    } else {
      requireDepth(depth + 1, event);
      CollectionStartEvent opening = (CollectionStartEvent) event;
      node =
          event.is(Event.ID.MappingStart)
              ? mapping(opening, depth + 1)
              : sequence(opening, depth + 1);
    }
    requireDepth(depth + node.expandedSize().depth(), event);
    String anchor = ((NodeEvent) event).getAnchor();
    if (anchor != null) {
      anchors.put(anchor, node);
    }
    return node;
  }

  private Node aliased(AliasEvent alias) throws UnreadableFile {
    Node node = anchors.get(alias.getAnchor());
    if (node == null) {
      throw syntax(
          start(alias),
          "*"
              + alias.getAnchor()
              + " names no anchor that ends before it in this file. If it is text, put quotes around it."
              + Spelling.suggestion(alias.getAnchor(), anchors.keySet()));
    }
    consumed = end(alias);
    return node;
  }

  private Node.Scalar scalar(ScalarEvent event) throws UnreadableFile {
    String text = BinaryScalars.textOf(event, source);
    if (event.getScalarStyle() == DumperOptions.ScalarStyle.DOUBLE_QUOTED
        && hasLoneSurrogate(text)) {
      throw new UnreadableFile(
          Check.ENCODING,
          source,
          start(event),
          "An escape in this text is half of a surrogate pair. Write the whole character.");
    }
    consumed = end(event);
    return new Node.Scalar(text, kind(event), start(event), consumed);
  }

  private static boolean hasLoneSurrogate(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (Character.getType(text.codePointAt(i)) == Character.SURROGATE) {
        return true;
      }
    }
    return false;
  }

  private static Node.Kind kind(ScalarEvent event) {
    if (event.getTag() != null) {
      return event.getTag().equals("tag:yaml.org,2002:str") ? Node.Kind.STRING : Node.Kind.QUOTED;
    }
    if (!event.isPlain()) {
      return Node.Kind.QUOTED;
    }
    return event.getValue().length() <= 4 && NULLS.contains(event.getValue())
        ? Node.Kind.ABSENT
        : Node.Kind.PLAIN;
  }

  private Node sequence(CollectionStartEvent opening, int depth) throws UnreadableFile {
    List<Node> items = new ArrayList<>();
    Node.ExpandedSize expandedSize = Node.ExpandedSize.NONE;
    Event event = events.next();
    for (; !event.is(Event.ID.SequenceEnd); event = events.next()) {
      Node item = node(event, depth);
      items.add(item);
      expandedSize = expandedSize.plus(item.expandedSize());
    }
    return new Node.Sequence(
        items, expandedSize.nested(), start(opening), opening.isFlow() ? end(event) : consumed);
  }

  private Node mapping(CollectionStartEvent opening, int depth) throws UnreadableFile {
    List<Node.Member> members = new ArrayList<>();
    Set<Integer> merges = new HashSet<>();
    Event event = events.next();
    for (; !event.is(Event.ID.MappingEnd); event = events.next()) {
      int gap = consumed;
      Node.Scalar key = key(event, depth);
      Node value = node(events.next(), depth);
      if (opening.isFlow() && value.start() == key.end() && value.end() == key.end()) {
        throw syntax(
            start(opening),
            "YAML reads these braces as a mapping, in which "
                + key.text()
                + " has no value. Put quotes around text that starts with a brace, and around text with a comma inside braces.");
      }
      if (key.kind() == Node.Kind.PLAIN && key.text().equals("<<")) {
        merges.add(members.size());
      }
      String name = depth == 1 ? withoutCharset(key.text(), value) : key.text();
      members.add(new Node.Member(name, gap, start(event), value));
    }
    List<Node.Member> merged = merges.isEmpty() ? members : merge(members, merges);
    Node.ExpandedSize expandedSize = Node.ExpandedSize.NONE;
    for (Node.Member member : merged) {
      expandedSize = expandedSize.plus(member.value().expandedSize(), member.key().length());
    }
    return new Node.Mapping(
        merged,
        opening.getAnchor() != null,
        expandedSize.nested(),
        start(opening),
        opening.isFlow() ? end(event) : consumed);
  }

  /** Drops the charset of a root such as {@code de_DE.UTF-8}, whose dot would split the key. */
  private static String withoutCharset(String key, Node value) {
    boolean posixRoot =
        key.contains(".")
            && (value instanceof Node.Mapping || value.isAbsent())
            && Tag.isWellFormed(key)
            && Tag.of(Tag.of(key).language()).isStandard();
    return posixRoot ? key.replaceFirst("\\.[^@]*", "") : key;
  }

  private Node.Scalar key(Event event, int depth) throws UnreadableFile {
    if (!(node(event, depth) instanceof Node.Scalar key)) {
      throw syntax(
          start(event),
          "A key must be text. Put quotes around text that starts with a brace or a bracket.");
    }
    if (key.text().length() > Limits.NAME_LENGTH) {
      throw pastLimit(
          start(event),
          "The key is longer than " + Limits.show(Limits.NAME_LENGTH) + " characters. Shorten it.");
    }
    if (key.kind() == Node.Kind.PLAIN && "\u00A0\u3000\uFEFF".indexOf(key.text().charAt(0)) >= 0) {
      throw syntax(
          start(event),
          String.format(
              Locale.ROOT,
              "The key starts with the invisible character U+%04X. Indent with ordinary spaces.",
              (int) key.text().charAt(0)));
    }
    return key;
  }

  /** A mapping's own keys win over merged ones, and of those the first wins. */
  private List<Node.Member> merge(List<Node.Member> members, Set<Integer> merges)
      throws UnreadableFile {
    Set<String> taken = new HashSet<>();
    IntStream.range(0, members.size())
        .filter(i -> !merges.contains(i))
        .forEach(i -> taken.add(members.get(i).key()));
    List<Node.Member> merged = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Node.Member member = members.get(i);
      if (!merges.contains(i)) {
        merged.add(member);
        continue;
      }
      for (Node base :
          member.value() instanceof Node.Sequence list ? list.items() : List.of(member.value())) {
        if (!(base instanceof Node.Mapping mapping)) {
          throw syntax(
              member.offset(),
              "<< takes an alias of a mapping, or a list of them. If it is a key, put quotes around it.");
        }
        mergedMembers += mapping.members().size();
        if (mergedMembers > MAX_MERGED) {
          throw pastLimit(
              member.offset(),
              "<< brings more than "
                  + Limits.show(MAX_MERGED)
                  + " entries into this file. Merge less, or split the file.");
        }
        mapping.members().stream()
            .filter(inherited -> taken.add(inherited.key()))
            .forEach(merged::add);
      }
    }
    return merged;
  }

  private void requireDepth(int depth, Event event) throws UnreadableFile {
    if (depth > Limits.DEPTH) {
      throw pastLimit(
          start(event), "The file nests deeper than " + Limits.DEPTH + " levels. Flatten it.");
    }
  }

  private UnreadableFile syntax(int offset, String message) {
    return new UnreadableFile(Check.SYNTAX, source, offset, message);
  }

  private UnreadableFile pastLimit(int offset, String message) {
    return new UnreadableFile(Check.LIMIT, source, offset, message);
  }

  private static int start(Event event) {
    return event.getStartMark().getIndex();
  }

  private static int end(Event event) {
    return event.getEndMark().getIndex();
  }
}
