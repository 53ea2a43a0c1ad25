package dev.phrasebook.analysis;

import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.read.Composer;
import dev.phrasebook.analysis.read.Decoder;
import dev.phrasebook.analysis.read.EntryCounter;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.read.UnreadableFile;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A scalar of a YAML or JSON file that belongs to no locale folder.
 *
 * @param path its keys from the top of the file, joined by dots; a list's items go by index
 * @param text as it is written, or empty for a null
 * @param link whether it is a plain {@code :other.key}
 */
public record FileLeaf(String path, String text, boolean link) {
  /** Says where and why a file's encoding or syntax is broken. */
  public static final class Unreadable extends IOException {
    private static final long serialVersionUID = 1;

    private Unreadable(String message) {
      super(message);
    }
  }

  /**
   * Reads a file's leaves in order, with the limits and syntax errors of a locale file.
   *
   * @param name what errors call the file; it is never used as a path
   * @throws Unreadable if the file is broken
   * @throws IOException if it is past a limit
   */
  public static List<FileLeaf> allIn(String name, byte[] bytes) throws IOException {
    boolean json = name.toLowerCase(Locale.ROOT).endsWith(".json");
    try {
      Source source = Decoder.decode(new LocaleFile(Path.of(""), Path.of("")), bytes);
      EntryCounter.requireRoom(source, json);
      List<FileLeaf> leaves = new ArrayList<>();
      Node.ExpandedSize total = Node.ExpandedSize.NONE;
      for (Node.Mapping document : Composer.compose(source, json)) {
        total = total.plus(document.expandedSize());
        if (total.isTooLarge()) {
          throw new IOException(name + " is too large once its aliases expand. Split it.");
        }
        collect(name, "", document, leaves);
      }
      return leaves;
    } catch (UnreadableFile e) {
      String message = name + ":" + e.place().line() + ": " + e.getMessage();
      throw e.isPastLimit() ? new IOException(message, e) : new Unreadable(message);
    }
  }

  private static void collect(String name, String path, Node node, List<FileLeaf> leaves)
      throws IOException {
    if (path.length() > Limits.NAME_LENGTH) { // Each leaf below would repeat it.
      throw new IOException(
          "%s has a key of more than %s characters. Shorten it."
              .formatted(name, Limits.show(Limits.NAME_LENGTH)));
    }
    if (node instanceof Node.Mapping mapping) {
      for (Node.Member member : mapping.members()) {
        collect(name, Keys.join(path, Keys.normalize(member.name())), member.value(), leaves);
      }
    } else if (node instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        String itemPath = Keys.join(path, Integer.toString(i));
        if (list.items().get(i) instanceof Node.Scalar item) {
          leaves.add(new FileLeaf(itemPath, item.itemText(), false));
        } else {
          collect(name, itemPath, list.items().get(i), leaves);
        }
      }
    } else if (node instanceof Node.Scalar scalar) {
      boolean link = scalar.kind() == Node.Kind.PLAIN && !scalar.itemText().equals(scalar.text());
      leaves.add(new FileLeaf(path, (link ? ":" : "") + scalar.itemText(), link));
    }
  }
}
