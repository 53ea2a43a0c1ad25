package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.read.Composer;
import dev.phrasebook.analysis.read.Decoder;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.read.UnreadableFile;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A locale file before and after a change.
 *
 * @param path where it is, or will be
 * @param before its text; empty for a new file
 * @param after its new text
 */
public record FileChange(Path path, String before, String after) {
  /** An alias of an alias takes a round each. */
  private static final int ROUNDS = 8;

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
    try {
      String before = Files.exists(file.path()) ? Decoder.decode(file).text() : "";
      List<Node.Mapping> documents = compose(file, before);
      String root = root(documents, locale, shared);
      Map<String, Value> wanted = new LinkedHashMap<>();
      values.forEach((path, value) -> wanted.put(Keys.join(root, path), value));
      Map<String, Value> old = leaves(documents);

      Set<String> sharedPaths = new HashSet<>();
      sharedKeys.forEach(key -> sharedPaths.add(Keys.join(root, key)));

      String text = before;
      for (String path : wanted.keySet()) {
        if (sharedPaths.contains(path)) {
          text = SharedKeys.vacate(new Outline(file, Set.of(locale), text), path).text();
          documents = compose(file, text);
        }
      }
      Map<String, Value> pending = wanted;
      for (int round = 0; round < ROUNDS && !pending.isEmpty(); round++) {
        text = Splicer.apply(source(file, text), documents, file.isJson(), pending, sharedPaths);
        documents = compose(file, text);
        pending = sideEffects(old, leaves(documents), wanted.keySet());
      }
      return new FileChange(file.path(), before, text);
    } catch (UnreadableFile e) {
      throw new UnsafeChange(file.path(), e);
    }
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

  private static List<Node.Mapping> compose(LocaleFile file, String text) throws UnreadableFile {
    return Composer.compose(source(file, text), file.isJson());
  }

  private static Source source(LocaleFile file, String text) {
    return new Source(file.path(), file.relativeName(), text);
  }

  private static Map<String, Value> leaves(List<Node.Mapping> documents) {
    Map<String, Value> leaves = new LinkedHashMap<>();
    documents.forEach(document -> leaves.putAll(Value.leaves(Layout.value(document))));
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
    Charset charset = Source.charsetOf(old);
    String present = new String(old, charset);
    String mark = present.startsWith("\uFEFF") ? "\uFEFF" : "";
    if (!present.equals(mark + before)) {
      throw new IOException(
          Source.display(path) + " changed in the meantime, so nothing was written. Try again.");
    }
    return (mark + after).getBytes(charset);
  }
}
