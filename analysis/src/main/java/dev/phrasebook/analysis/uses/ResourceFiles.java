package dev.phrasebook.analysis.uses;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.analysis.model.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads files that belong to other tools, so that none of them can fail a build by being odd. */
final class ResourceFiles {
  private static final long MAX_BYTES = 4L << 20;

  private ResourceFiles() {}

  /** Lists what can be read of a folder, sorted and without hidden files or npm's packages. */
  static List<Path> in(Path folder, int depth) {
    Path root = folder.toAbsolutePath().normalize();
    List<Path> files = new ArrayList<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) {
            return (isHidden(each) || each.endsWith("node_modules")) && !each.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()
                && attributes.size() <= MAX_BYTES
                && !isHidden(file)
                && Files.isReadable(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
    } catch (IOException unlistable) {
      // What was listed so far is still worth checking.
    }
    return files.stream().sorted().toList();
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }

  /** Returns a file's text, as Latin-1 if it is no Unicode; empty if it cannot be read. */
  static String text(Path file) {
    try {
      return decode(Files.readAllBytes(file));
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static String decode(byte[] bytes) {
    try {
      String text = Source.charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException notUnicode) {
      return new String(bytes, ISO_8859_1);
    }
  }
}
