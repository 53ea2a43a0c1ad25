package dev.phrasebook.analysis;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.read.Composer;
import dev.phrasebook.analysis.read.Decoder;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.read.UnreadableFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML file that follows another library's conventions. It is read with the limits and
 * the syntax errors of a locale file, and with aliases resolved, but no key or tag is given a
 * meaning.
 */
public final class YamlNode {
  private static final Pattern TAG = Pattern.compile("(?:&\\S++\\s++)?!!?([\\w-]++)");

  /**
   * A key of a mapping, with its value.
   *
   * @param place where the key stands
   * @param note the comment straight above the key; empty if there is none
   */
  public record Member(String key, Place place, String note, YamlNode value) {}

  private final Source source;
  private final Node node;

  private YamlNode(Source source, Node node) {
    this.source = source;
    this.node = node;
  }

  /**
   * Reads a file's documents, each of which is a mapping.
   *
   * @throws IOException with the place and the cause, if the file is unreadable or too large
   */
  public static List<YamlNode> documentsOf(Path file) throws IOException {
    try {
      Source source = Decoder.decode(new LocaleFile(requireNonNull(file.getParent()), file));
      List<YamlNode> documents = new ArrayList<>();
      for (Node.Mapping document : Composer.compose(source, false)) {
        if (document.expandedSize().isTooLarge()) {
          throw new IOException(
              Source.display(file) + " is too large once its aliases expand. Split it.");
        }
        documents.add(new YamlNode(source, document));
      }
      return documents;
    } catch (UnreadableFile e) {
      throw new IOException(e.place() + ": " + e.getMessage(), e);
    }
  }

  /** The tag without its exclamation marks; empty if there is none. */
  public String tag() {
    Matcher tag = TAG.matcher(source.text()).region(node.start(), node.end());
    return tag.lookingAt() ? tag.group(1) : "";
  }

  /** Whether it is a scalar without a value: nothing, {@code ~} or {@code null}. */
  public boolean isAbsent() {
    return node instanceof Node.Scalar scalar && scalar.kind() == Node.Kind.ABSENT;
  }

  /** A scalar's text, whatever it looks like; null for a list or a mapping. */
  public @Nullable String text() {
    return node instanceof Node.Scalar scalar ? scalar.text() : null;
  }

  /** The texts of a list of scalars; null for anything else. */
  public @Nullable List<String> items() {
    return node instanceof Node.Sequence list
            && list.items().stream().allMatch(Node.Scalar.class::isInstance)
        ? list.items().stream().map(item -> ((Node.Scalar) item).text()).toList()
        : null;
  }

  /** Whether it is a mapping, even an empty one. */
  public boolean isMapping() {
    return node instanceof Node.Mapping;
  }

  /** A mapping's members in file order, with {@code <<} merged in; none for anything else. */
  public List<Member> members() {
    return node instanceof Node.Mapping mapping
        ? mapping.members().stream().map(this::member).toList()
        : List.of();
  }

  private Member member(Node.Member member) {
    Node value = member.value();
    Origin origin = new Origin(source, member.gap(), member.offset(), value.start(), value.end());
    return new Member(member.key(), origin.keyPlace(), origin.note(), new YamlNode(source, value));
  }
}
