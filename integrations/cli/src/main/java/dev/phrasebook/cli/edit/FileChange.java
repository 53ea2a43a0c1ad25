package dev.phrasebook.cli.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.analysis.model.FileText;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A file before and after a change.
 *
 * @param path where it is, or will be
 * @param before its text; empty for a new file
 * @param after its new text
 * @param latin1 whether it was read as Latin-1, because it is no Unicode
 */
public record FileChange(Path path, String before, String after, boolean latin1) {
  /** An alias of an alias takes a round each. */
  private static final int ROUNDS = 8;

  FileChange(Path path, String before, String after) {
    this(path, before, after, false);
  }

  /**
   * Sets values in a file.
   *
   * @param shared whether the file holds other locales, so that this one needs a root
   * @param sharedKeys the keys that are both a message and a namespace
   */
  static FileChange of(
      LocaleFile file,
      Tag locale,
      boolean shared,
      Map<String, Value> values,
      Set<String> sharedKeys)
      throws IOException {
    Outline outline =
        Files.exists(file.path())
            ? Outline.read(file, Set.of(locale))
            : new Outline(file, Set.of(locale), "");
    Outline before = outline;
    String root = root(outline.documents(), locale, shared);
    Map<String, Value> wanted = new LinkedHashMap<>();
    values.forEach((path, value) -> wanted.put(Keys.join(root, path), value));
    Map<String, Value> old = leaves(outline);
    Set<String> sharedPaths = new HashSet<>();
    sharedKeys.forEach(key -> sharedPaths.add(Keys.join(root, key)));
    for (String path : wanted.keySet()) {
      if (sharedPaths.contains(path)) {
        outline = SharedKeys.vacate(outline, path);
      }
    }
    Map<String, Value> pending = wanted;
    for (int round = 0; round < ROUNDS && !pending.isEmpty(); round++) {
      outline = Splicer.apply(outline, outline.documents(), pending, sharedPaths);
      pending = sideEffects(old, leaves(outline), wanted.keySet());
    }
    return new FileChange(file.path(), before.text(), LiteralBlocks.apply(before, outline).text());
  }

  /** What changed through an alias, in any locale, with the value that it is to get back. */
  private static Map<String, Value> sideEffects(
      Map<String, Value> old, Map<String, Value> now, Set<String> wanted) {
    Map<String, Value> undo = new LinkedHashMap<>();
    now.forEach(
        (path, value) -> {
          Value before = old.getOrDefault(path, Value.Plain.ABSENT);
          if (!value.equals(before) && ancestorIn(wanted, path).isEmpty()) {
            // What was one text may have become a mapping.
            String replaced = ancestorIn(old.keySet(), path).orElse(path);
            undo.put(replaced, old.getOrDefault(replaced, Value.Plain.ABSENT));
          }
        });
    return undo;
  }

  private static Optional<String> ancestorIn(Set<String> paths, String path) {
    return Keys.lineage(path).filter(paths::contains).findFirst();
  }

  /** The locale's root key as the file spells it, or empty if the file goes by its name. */
  private static String root(List<Node.Mapping> documents, Tag locale, boolean shared) {
    List<String> tops =
        documents.stream()
            .flatMap(document -> document.members().stream())
            .map(member -> Layout.name(member).split("\\.", 2)[0])
            .toList();
    return tops.stream()
        .filter(top -> Tag.of(top).equals(locale))
        .findFirst()
        .orElse(shared || tops.isEmpty() ? locale.toString() : "");
  }

  private static Map<String, Value> leaves(Outline outline) {
    Map<String, Value> leaves = new LinkedHashMap<>();
    outline.documents().forEach(document -> leaves.putAll(Value.leaves(Layout.value(document))));
    return leaves;
  }

  /**
   * Returns the bytes to write, by file.
   *
   * @throws IOException if a file has changed since it was read
   */
  public static Map<Path, byte[]> contents(List<FileChange> files) throws IOException {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (FileChange file : files) {
      contents.put(file.path(), file.bytes());
    }
    return contents;
  }

  /** The new text in the file's own encoding, with its byte-order mark if it has one. */
  byte[] bytes() throws IOException {
    byte[] old = Files.exists(path) ? Files.readAllBytes(path) : new byte[0];
    FileText present = FileText.lossless(old);
    if (!present.text().equals(before) || present.charset().equals(ISO_8859_1) != latin1) {
      throw new IOException(
          Source.display(path) + " changed in the meantime, so nothing was written. Try again.");
    }
    return present.encode(after);
  }
}
