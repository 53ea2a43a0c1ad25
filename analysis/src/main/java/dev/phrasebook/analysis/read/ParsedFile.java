package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A file's text and nodes. They depend on no other file, so any thread can make them. */
record ParsedFile(Source source, List<Node.Mapping> documents) {
  /** Nodes need many times the memory of their text, so larger files are parsed one at a time. */
  private static final long SMALL_BYTES = 1 << 20;

  static ParsedFile of(LocaleFile file) throws UnreadableFile {
    Source source = Decoder.decode(file);
    return new ParsedFile(source, Composer.compose(source, file.isJson()));
  }

  /**
   * Parses a file on a worker thread. Returns nothing for a large or invalid one, which the caller
   * parses itself.
   */
  static Optional<ParsedFile> ahead(LocaleFile file) {
    try {
      return Files.size(file.content()) > SMALL_BYTES ? Optional.empty() : Optional.of(of(file));
    } catch (IOException | UnreadableFile reportedInItsTurn) {
      return Optional.empty();
    }
  }

  /** Returns the dotted keys of some files, without those that aliases repeat. */
  static Set<String> keysOf(List<LocaleFile> files) {
    Set<String> keys = new HashSet<>();
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    files.stream()
        .flatMap(file -> ahead(file).stream())
        .flatMap(parsed -> parsed.documents().stream())
        .forEach(document -> collect("", document, seen, keys));
    return keys;
  }

  private static void collect(String key, Node node, Set<Node> seen, Set<String> keys) {
    if (!(node instanceof Node.Mapping mapping)) {
      keys.add(key);
    } else if (seen.add(mapping)) {
      mapping
          .members()
          .forEach(each -> collect(Keys.join(key, each.key()), each.value(), seen, keys));
    }
  }
}
