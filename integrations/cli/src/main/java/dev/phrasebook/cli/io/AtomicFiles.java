package dev.phrasebook.cli.io;

import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Writes files so that each is either as it was or wholly new. */
public final class AtomicFiles {
  private static final int MAX_LINKS = 40;

  private record Draft(Path path, Path target) {}

  private AtomicFiles() {}

  /**
   * Replaces no file until all are on the disk. Owner, group, mode and symbolic links stay. A file
   * whose owner or group this user cannot give to a new one is overwritten in place.
   */
  public static void write(Map<Path, byte[]> files) throws IOException {
    requireWritable(files.keySet());
    List<Draft> drafts = new ArrayList<>();
    try {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        Path target = destination(file.getKey());
        Path folder = Files.createDirectories(requireNonNull(target.getParent()));
        Path draft = Files.createFile(folder.resolve(".phrasebook-" + UUID.randomUUID()));
        drafts.add(new Draft(draft, target));
        if (Files.exists(target) && isUnix(target)) {
          // Others must never be able to read a private file's text.
          copyAttribute("unix:mode", target, draft);
        }
        Files.write(draft, file.getValue(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      }
      for (Draft draft : drafts) {
        if (takeOwnership(draft)) {
          Files.move(draft.path(), draft.target(), StandardCopyOption.ATOMIC_MOVE);
        } else {
          Files.write(draft.target(), Files.readAllBytes(draft.path()));
        }
      }
    } finally {
      for (Draft draft : drafts) {
        Files.deleteIfExists(draft.path());
      }
    }
  }

  /** Throws what {@link #write} would throw before it writes, which a dry run should tell too. */
  public static void requireWritable(Collection<Path> files) throws IOException {
    for (Path file : files) {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException(file + " is not a regular file, so it cannot be replaced.");
      }
      Path target = destination(file);
      if (Files.exists(target) && isReadOnly(target)) {
        throw new IOException(file + " is read-only, so nothing was written. Make it writable.");
      }
      Path folder = requireNonNull(target.getParent());
      while (!Files.exists(folder)) {
        folder = requireNonNull(folder.getParent());
      }
      if (!Files.isDirectory(folder)) {
        throw new IOException(folder + " is not a folder, so " + file + " cannot be written.");
      }
      if (isReadOnly(folder)) {
        throw new IOException(
            "The folder " + folder + " is read-only, so nothing was written. Make it writable.");
      }
    }
  }

  /** Returns where writing to a path would land. Neither it nor a link's target need exist. */
  static Path destination(Path file) throws IOException {
    return destination(file.toAbsolutePath(), 0);
  }

  private static Path destination(Path file, int links) throws IOException {
    if (links > MAX_LINKS) {
      throw new IOException(file + " is a symbolic link that leads in a circle.");
    }
    Path parent = file.getParent();
    if (parent == null || Files.exists(file)) {
      return file.toRealPath();
    }
    Path place = destination(parent, links).resolve(file.getFileName()).normalize();
    return Files.isSymbolicLink(place)
        ? destination(place.resolveSibling(Files.readSymbolicLink(place)), links + 1)
        : place;
  }

  /** The system lets root write anything, so the mode is asked as well. */
  private static boolean isReadOnly(Path path) throws IOException {
    return !Files.isWritable(path)
        || (isUnix(path)
            && Collections.disjoint(
                Files.getPosixFilePermissions(path),
                Set.of(OWNER_WRITE, GROUP_WRITE, OTHERS_WRITE)));
  }

  /** Gives a draft the owner and group of its target, and returns whether that was allowed. */
  private static boolean takeOwnership(Draft draft) throws IOException {
    if (Files.exists(draft.target()) && isUnix(draft.target())) {
      try {
        // The mode comes last, as a change of owner clears some of its bits.
        for (String attribute : List.of("unix:gid", "unix:uid", "unix:mode")) {
          copyAttribute(attribute, draft.target(), draft.path());
        }
      } catch (FileSystemException notPermitted) {
        return false;
      }
    }
    return true;
  }

  private static void copyAttribute(String name, Path from, Path to) throws IOException {
    Object value = Files.getAttribute(from, name);
    if (!value.equals(Files.getAttribute(to, name))) {
      Files.setAttribute(to, name, value);
    }
  }

  private static boolean isUnix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("unix");
  }
}
