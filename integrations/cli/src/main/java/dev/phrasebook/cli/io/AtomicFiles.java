package dev.phrasebook.cli.io;

import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.cli.io.Journal.Draft;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Writes files so that either all are as they were, or all are wholly new. */
public final class AtomicFiles {
  private static final int MAX_LINKS = 40;

  private AtomicFiles() {}

  /**
   * Writes files that lie in one folder, and keeps the journal there.
   *
   * @param notes is told what became of an interrupted change
   */
  public static void write(Map<Path, byte[]> files, Consumer<String> notes) throws IOException {
    if (!files.isEmpty()) {
      Path folder = folderOfFirst(files);
      Recovery.run(folder, notes);
      write(files, folder, notes);
    }
  }

  /**
   * Replaces no file until all are on the disk, and then all, even if the JVM is told to stop.
   * Owner, group, mode and symbolic links stay. A file whose owner or group this user cannot give
   * to a new one is overwritten in place.
   *
   * @param home the folder for the journal, in which the next command runs {@link Recovery}
   * @param notes is told what became of the change if the JVM stops
   */
  public static void write(Map<Path, byte[]> files, Path home, Consumer<String> notes)
      throws IOException {
    if (files.isEmpty()) {
      return;
    }
    requireWritable(files.keySet());
    Map<Path, byte[]> targets = new LinkedHashMap<>();
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      targets.put(destination(file.getKey()), file.getValue());
    }
    Path folder = Files.exists(home) && isReadOnly(home) ? folderOfFirst(files) : destination(home);
    try (ShutdownDelay delay = new ShutdownDelay(() -> {});
        Journal journal = Journal.create(Files.createDirectories(folder))) {
      boolean written = writeUnlessStopped(targets, journal, delay);
      if (delay.isStopping()) {
        notes.accept(
            written ? "Stopped after all files were changed." : "Stopped; no file was changed.");
      }
      if (!written) {
        throw new InterruptedIOException("Nothing was written.");
      }
    }
  }

  private static boolean writeUnlessStopped(
      Map<Path, byte[]> targets, Journal journal, ShutdownDelay delay) throws IOException {
    try {
      journal.list(targets);
      for (Draft draft : journal.drafts()) {
        if (delay.isStopping()) {
          return false;
        }
        writeDraft(draft, requireNonNull(targets.get(draft.target())));
      }
      journal.markDrafted();
    } finally {
      if (!journal.isDrafted()) {
        journal.discard();
      }
    }
    for (Draft draft : journal.drafts()) {
      try {
        swap(draft);
      } catch (IOException e) {
        throw new IOException(
            "Cannot replace %s (%s). Mend that; the next command finishes or undoes the change."
                .formatted(draft.target(), e),
            e);
      }
    }
    journal.discard();
    return true;
  }

  private static Path folderOfFirst(Map<Path, byte[]> files) throws IOException {
    return destination(files.keySet().iterator().next()).resolveSibling("");
  }

  private static void writeDraft(Draft draft, byte[] content) throws IOException {
    Files.createDirectories(requireNonNull(draft.path().getParent()));
    Files.createFile(draft.path());
    if (Files.exists(draft.target()) && isUnix(draft.target())) {
      // Others must never be able to read a private file's text.
      copyAttribute("unix:mode", draft.target(), draft.path());
    }
    Files.write(draft.path(), content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
  }

  static void swap(Draft draft) throws IOException {
    if (takeOwnership(draft)) {
      Files.move(draft.path(), draft.target(), StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.write(draft.target(), Files.readAllBytes(draft.path()));
      Files.delete(draft.path());
    }
  }

  /** Whether a file that is overwritten in place holds only the start of its draft. */
  static boolean isHalfWritten(Draft draft) throws IOException {
    return !takeOwnership(draft)
        && Files.mismatch(draft.target(), draft.path()) == Files.size(draft.target());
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
