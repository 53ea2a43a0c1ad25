package dev.phrasebook.cli.edit;

import static java.util.stream.Collectors.groupingBy;

import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.analysis.write.YamlWriter;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.message.Keys;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets values in one file's text, and touches nothing else. */
final class Splicer {
  private final Outline outline;
  private final String text;
  private final Layout layout;
  private final TextEdits edits;

  private final Set<String> shared;

  private Splicer(Outline outline, Set<String> shared) {
    this.outline = outline;
    this.shared = shared;
    text = outline.text();
    layout = outline.layout();
    edits = new TextEdits(text);
  }

  /**
   * Returns the text with these values at these dotted paths from the top of the documents.
   *
   * @param shared the paths that are both a message and a namespace, below which new keys are flat
   */
  static Outline apply(
      Outline outline, List<Node.Mapping> documents, Map<String, Value> values, Set<String> shared)
      throws UnsafeChange {
    Splicer splicer = new Splicer(outline, shared);
    String text = outline.text();
    if (documents.isEmpty()) {
      Value.Group root = new Value.Group();
      values.forEach((path, value) -> splicer.add(root, "", path, value));
      splicer.edits.replace(
          text.length(),
          text.length(),
          (text.isEmpty() || text.endsWith("\n") ? "" : "\n")
              + (outline.file().isJson()
                  ? YamlWriter.inline(root, YamlWriter.Context.JSON) + "\n"
                  : YamlWriter.document(root)));
    } else {
      IdentityHashMap<Node.Mapping, Map<String, Value>> byDocument = new IdentityHashMap<>();
      values.forEach(
          (path, value) -> {
            Node.Mapping best =
                documents.stream()
                    .reduce((a, b) -> reach(a, path) > reach(b, path) ? a : b)
                    .orElseThrow();
            byDocument.computeIfAbsent(best, unused -> new LinkedHashMap<>()).put(path, value);
          });
      byDocument.forEach(
          (document, own) -> splicer.editCollection(document, "", own, YamlWriter.Context.BLOCK));
    }
    return outline.withText(splicer.edits.result());
  }

  /** How many characters of a path exist below a node. */
  private static int reach(Node node, String path) {
    Node.Member member = memberFor(node, path);
    return member == null ? 0 : reach(member, path);
  }

  private static int reach(Node.Member member, String path) {
    return Layout.name(member).length() + 1 + reach(member.value(), rest(path, member));
  }

  /** Dotted keys let several members lead towards a path. The one that gets furthest has it. */
  private static Node.@Nullable Member memberFor(List<Node.Member> members, String path) {
    return members.stream()
        .filter(member -> LeafKey.isWithin(path, Layout.name(member)))
        .reduce((a, b) -> reach(a, path) > reach(b, path) ? a : b)
        .orElse(null);
  }

  private static Node.@Nullable Member memberFor(Node node, String path) {
    return memberFor(Layout.members(node), path);
  }

  private static String firstPart(String path) {
    return path.split("\\.", 2)[0];
  }

  private static String rest(String path, Node.Member member) {
    return Keys.normalize(path.substring(Layout.name(member).length()));
  }

  private void editCollection(
      Node node, String at, Map<String, Value> values, YamlWriter.Context outer) {
    YamlWriter.Context context = outline.contextOf(node, outer);
    IdentityHashMap<Node.Member, Map<String, Value>> byMember = new IdentityHashMap<>();
    Value.Group added = new Value.Group();
    Map<String, List<Node.Member>> byFirstPart =
        Layout.members(node).stream().collect(groupingBy(member -> firstPart(Layout.name(member))));
    values.forEach(
        (path, value) -> {
          Node.Member member =
              memberFor(byFirstPart.getOrDefault(firstPart(path), List.of()), path);
          if (member == null || belongsBeside(member, at, rest(path, member))) {
            add(added, at, path, value);
          } else {
            byMember
                .computeIfAbsent(member, unused -> new LinkedHashMap<>())
                .put(rest(path, member), value);
          }
        });
    for (Node.Member member : Layout.members(node)) {
      Map<String, Value> own = byMember.get(member);
      if (own != null && Layout.isOwn(member, node)) {
        editMember(member, Keys.join(at, Layout.name(member)), own, context);
      } else if (own != null) {
        added
            .members()
            .put(member.key(), changed(member.value(), Keys.join(at, Layout.name(member)), own));
      }
    }
    if (!added.members().isEmpty()) {
      append(node, added, context);
    }
  }

  /** Whether a path below a member is new to it, and would spoil the message that it is. */
  private boolean belongsBeside(Node.Member member, String at, String rest) {
    return !rest.isEmpty()
        && shared.contains(Keys.join(at, Layout.name(member)))
        && !(member.value() instanceof Node.Mapping
            && (reach(member.value(), rest) > 0 || PluralForm.ofKey(rest) != null));
  }

  private void add(Value.Group added, String at, String path, Value value) {
    String outermost =
        Keys.lineage(path)
            .filter(each -> shared.contains(Keys.join(at, each)))
            .reduce(path, (inner, outer) -> outer);
    added
        .group(Keys.parent(outermost))
        .members()
        .put(Keys.last(outermost) + path.substring(outermost.length()), value);
  }

  private void editMember(
      Node.Member member, String at, Map<String, Value> values, YamlWriter.Context context) {
    Node node = member.value();
    Value whole = values.get("");
    if (!Layout.isAlias(member)) {
      if (whole == null && node instanceof Node.Mapping) {
        editCollection(node, at, values, context);
        return;
      }
      if ((whole instanceof Value.StringScalar || whole instanceof Value.Plain)
          && node instanceof Node.Scalar
          && node.start() < node.end()) {
        editScalar(node, whole, context);
        return;
      }
      if (node instanceof Node.Sequence list && editItems(list, at, values, context)) {
        return;
      }
    }
    // An anchor stays, since aliases of it may follow.
    String anchor =
        Layout.isAlias(member)
            ? ""
            : text.substring(node.start(), layout.content(node))
                .replaceFirst("(?s).*?(&\\S+).*|.*", " $1")
                .stripTrailing();
    String indent = layout.indent(member.offset()) + "  ";
    edits.replace(
        layout.afterColon(member),
        layout.end(member),
        anchor + YamlWriter.afterColon(changed(node, at, values), indent, context));
  }

  /** Changes a list's items where they stand, if it keeps its length and has no aliases. */
  private boolean editItems(
      Node.Sequence list, String at, Map<String, Value> values, YamlWriter.Context outer) {
    YamlWriter.Context context = outline.contextOf(list, outer);
    List<Node> items = list.items();
    if (items.stream().anyMatch(item -> item.start() < list.start())) {
      return false;
    }
    if (values.get("") instanceof Value.Items wanted
        && wanted.items().size() == items.size()
        && items.stream().allMatch(Node.Scalar.class::isInstance)) {
      for (int i = 0; i < items.size(); i++) {
        Node.Scalar item = (Node.Scalar) items.get(i);
        Value replacement = wanted.items().get(i);
        boolean same =
            replacement.equals(Layout.value(item))
                || replacement.equals(
                    item.itemText().isEmpty()
                        ? Value.Plain.ABSENT
                        : new Value.StringScalar(item.itemText()));
        if (!same) {
          editScalar(item, replacement, context);
        }
      }
      return true;
    }
    if (!values.keySet().stream().allMatch(path -> leadsIntoMapping(list, path))) {
      return false;
    }
    for (Node.Member item : Layout.members(list)) {
      Map<String, Value> own = new LinkedHashMap<>();
      values.entrySet().stream()
          .filter(each -> LeafKey.isWithin(each.getKey(), Layout.name(item)))
          .forEach(each -> own.put(rest(each.getKey(), item), each.getValue()));
      if (!own.isEmpty()) {
        editCollection(item.value(), Keys.join(at, Layout.name(item)), own, context);
      }
    }
    return true;
  }

  private static boolean leadsIntoMapping(Node.Sequence list, String path) {
    Node.Member item = memberFor(list, path);
    return path.contains(".") && item != null && item.value() instanceof Node.Mapping;
  }

  private void editScalar(Node node, Value replacement, YamlWriter.Context context) {
    int start = layout.content(node);
    int end = Math.max(start, layout.end(node));
    String old = text.substring(start, end);
    // The new text is written as it is, so it must not be taken for Base64.
    String properties = text.substring(node.start(), start).replaceFirst("!!?binary\\s+", "");
    edits.replace(
        node.start(),
        end,
        properties
            + (old.isEmpty() ? " " : "")
            + (replacement instanceof Value.StringScalar wanted
                ? Scalars.restyled(wanted.text(), old, context)
                : YamlWriter.inline(replacement, context)));
  }

  private void append(Node mapping, Value.Group added, YamlWriter.Context context) {
    int start = layout.content(mapping);
    if (context == YamlWriter.Context.BLOCK) {
      int end = outline.source().lineEnd(layout.end(mapping));
      edits.replace(end, end, YamlWriter.block(added, layout.indent(start)));
      return;
    }
    List<Node.Member> own =
        Layout.members(mapping).stream().filter(member -> Layout.isOwn(member, mapping)).toList();
    boolean empty = Layout.members(mapping).isEmpty();
    int end =
        empty
            ? start + 1
            : own.isEmpty()
                ? layout.beforeSpace(mapping.end() - 1, start)
                : layout.end(own.get(own.size() - 1));
    String gap =
        !own.isEmpty() && outline.source().lineEnd(start) < own.get(0).offset()
            ? ",\n" + layout.indent(own.get(0).offset())
            : ", ";
    edits.replace(
        end, end, (empty ? "" : gap) + String.join(gap, YamlWriter.flowMembers(added, context)));
  }

  /** Returns a copy of a node's content with the values set. */
  private Value changed(Node node, String at, Map<String, Value> values) {
    Value whole = values.get("");
    if (whole != null) {
      return whole;
    }
    Value.Group group = Layout.value(node) instanceof Value.Group old ? old : new Value.Group();
    values.forEach(
        (path, value) -> {
          if (Keys.lineage(path).anyMatch(each -> shared.contains(Keys.join(at, each)))) {
            group.putBeside(path, value);
          } else {
            group.put(path, value);
          }
        });
    return group;
  }
}
