package dev.phrasebook.analysis.uses;

import dev.phrasebook.analysis.model.FileText;
import dev.phrasebook.analysis.model.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Reads other tools' files leniently, so that an unreadable or huge one cannot fail a build. */
final class ResourceFiles {
  private static final long MAX_BYTES = 4L << 20;

  private ResourceFiles() {}

  /** Lists what can be read of a folder, sorted and without hidden files or npm's packages. */
  static List<Path> in(Path folder, int depth) {
    return in(folder, depth, path -> false);
  }

  /** The same, without some more files and folders. */
  static List<Path> in(Path folder, int depth, Predicate<Path> unwanted) {
    Predicate<Path> skipped =
        path -> FileTree.isHidden(path) || path.endsWith("node_modules") || unwanted.test(path);
    return FileTree.readableFiles(folder.toAbsolutePath().normalize(), depth, skipped).stream()
        .filter(file -> Files.isReadable(file) && file.toFile().length() <= MAX_BYTES)
        .toList();
  }

  /** Returns a file's text, as Latin-1 if it is no Unicode; empty if it cannot be read. */
  static String text(Path file) {
    try {
      return FileText.lossless(Files.readAllBytes(file)).text();
    } catch (IOException unreadable) {
      return "";
    }
  }
}
