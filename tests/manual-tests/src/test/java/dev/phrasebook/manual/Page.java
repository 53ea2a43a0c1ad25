package dev.phrasebook.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown file of the repository. */
record Page(Path file, Node document) {
  static final Path REPOSITORY = Path.of("../..").toAbsolutePath().normalize();

  private static final Parser PARSER =
      Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS)
          .build();

  static Page read(Path file) throws IOException {
    return new Page(file, PARSER.parse(Files.readString(file)));
  }

  /** Returns all nodes, in the order in which they are written. */
  List<Node> nodes() {
    return below(document).toList();
  }

  /** Returns the addresses of the links and images. */
  List<String> addresses() {
    return Stream.concat(
            all(Link.class).map(Link::getDestination), all(Image.class).map(Image::getDestination))
        .toList();
  }

  /** Returns the anchors that GitHub gives to the headings. */
  List<String> anchors() {
    IdGenerator anchors = IdGenerator.builder().build();
    return all(Heading.class).map(heading -> anchors.generateId(words(heading))).toList();
  }

  <T extends Node> Stream<T> all(Class<T> kind) {
    return below(document).filter(kind::isInstance).map(kind::cast);
  }

  private static String words(Heading heading) {
    StringBuilder words = new StringBuilder();
    for (Node node : below(heading).toList()) {
      if (node instanceof Text text) {
        words.append(text.getLiteral());
      } else if (node instanceof Code code) {
        words.append(code.getLiteral());
      }
    }
    return words.toString();
  }

  private static Stream<Node> below(Node parent) {
    return Stream.iterate(parent.getFirstChild(), child -> child != null, Node::getNext)
        .flatMap(child -> Stream.concat(Stream.of(child), below(child)));
  }
}
