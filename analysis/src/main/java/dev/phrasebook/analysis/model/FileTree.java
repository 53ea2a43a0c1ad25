package dev.phrasebook.analysis.model;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Lists folders, with files in sorted order. Symbolic links are followed, except one that leads
 * back to a folder above it. A missing or unreadable folder is an error, except in {@link
 * #readableFiles}.
 */
public final class FileTree {
  /** The depth that reaches every file. A depth of 1 gives a folder's own. */
  public static final int ANY_DEPTH = Integer.MAX_VALUE;

  private interface Unreadable<E extends Exception> {
    void handle(IOException cause) throws E;
  }

  private FileTree() {}

  /** Lists the regular files below a folder, or the root itself if it is a file. */
  public static List<Path> files(Path root) throws IOException {
    return files(root, ANY_DEPTH, path -> false);
  }

  /** Lists the regular files down to a depth, without the skipped files and folders. */
  public static List<Path> files(Path root, int depth, Predicate<Path> skipped) throws IOException {
    return regularFiles(root, depth, skipped, FileTree::fail);
  }

  /** Lists what {@link #files} does, and skips the folders that cannot be read. */
  public static List<Path> readableFiles(Path root, int depth, Predicate<Path> skipped) {
    return regularFiles(root, depth, skipped, ignored -> {});
  }

  /** Lists all that is not hidden below a folder: files, folders and broken links. */
  public static List<Path> visibleEntries(Path folder) throws IOException {
    return walk(folder, ANY_DEPTH, FileTree::isHidden, FileTree::fail, Set.of());
  }

  /** Whether the last name of a path starts with a dot. */
  public static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }

  /** Deletes the chosen paths of a folder, itself included. It never follows a link. */
  public static void delete(Path folder, Predicate<Path> chosen) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.filter(chosen).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private static <E extends Exception> List<Path> regularFiles(
      Path root, int depth, Predicate<Path> skipped, Unreadable<E> unreadable) throws E {
    List<Path> paths =
        Files.isRegularFile(root)
            ? List.of(root)
            : walk(root, depth, skipped, unreadable, Set.of());
    return paths.stream().filter(Files::isRegularFile).sorted().toList();
  }

  private static <E extends Exception> List<Path> walk(
      Path folder, int depth, Predicate<Path> skipped, Unreadable<E> unreadable, Set<Path> above)
      throws E {
    List<Path> found = new ArrayList<>();
    try (var children = Files.newDirectoryStream(folder, child -> !skipped.test(child))) {
      Set<Path> entered = new HashSet<>(above);
      if (entered.add(folder.toRealPath())) {
        for (Path child : children) {
          found.add(child);
          if (depth > 1 && Files.isDirectory(child)) {
            found.addAll(walk(child, depth - 1, skipped, unreadable, entered));
          }
        }
      }
    } catch (IOException e) {
      unreadable.handle(e);
    } catch (DirectoryIteratorException e) {
      unreadable.handle(new IOException(e.getMessage(), e));
    }
    return found;
  }

  private static void fail(IOException cause) throws IOException {
    throw cause;
  }
}
