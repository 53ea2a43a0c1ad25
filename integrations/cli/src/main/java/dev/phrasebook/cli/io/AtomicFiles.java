package dev.phrasebook.cli.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** Writes files so that each is either as it was or wholly new. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Replaces no file until all are on the disk. Permissions and symbolic links stay. */
  public static void write(Map<Path, byte[]> files) throws IOException {
    Map<Path, Path> staged = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        boolean exists = Files.exists(file.getKey());
        if (exists && !Files.isRegularFile(file.getKey())) {
          throw new IOException(
              file.getKey() + " is not a regular file, so it cannot be replaced.");
        }
        Path target = exists ? file.getKey().toRealPath() : file.getKey().toAbsolutePath();
        Path draft =
            Files.createDirectories(requireNonNull(target.getParent()))
                .resolve(".phrasebook-" + UUID.randomUUID());
        staged.put(draft, target);
        Files.write(draft, file.getValue(), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
      }
      for (Map.Entry<Path, Path> move : staged.entrySet()) {
        Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path draft : staged.keySet()) {
        Files.deleteIfExists(draft);
      }
    }
  }
}
