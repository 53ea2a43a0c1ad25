package dev.phrasebook.processor.cache;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.phrasebook.analysis.ContentHash;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CheckedOutputStream;

/** One kept outcome on disk: the key that it was made under, the outcome, and a hash of both. */
final class CacheFile {
  private final Path path;

  CacheFile(Path path) {
    this.path = path;
  }

  /** Returns nothing unless the file is whole and has this key. */
  Optional<Outcome> read(long key) throws IOException {
    if (!Files.isRegularFile(path) || !startsWith(key)) {
      return Optional.empty();
    }
    byte[] bytes = Files.readAllBytes(path);
    int end = bytes.length - Long.BYTES;
    if (end < Long.BYTES) {
      return Optional.empty();
    }
    ContentHash hash = new ContentHash();
    hash.update(bytes, 0, end);
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, 0, end));
    // Another build may have replaced the file since its start was looked at.
    return hash.getValue() == ByteBuffer.wrap(bytes).getLong(end) && in.readLong() == key
        ? Optional.of(new OutcomeReader(in).outcome())
        : Optional.empty();
  }

  /** Keeps a stale or a foreign file, of whatever size, out of memory. */
  private boolean startsWith(long key) throws IOException {
    try (DataInputStream in = new DataInputStream(Files.newInputStream(path))) {
      return in.readLong() == key;
    }
  }

  /** Replaces the file in one step, so that a build beside this one never sees half of it. */
  void write(long key, Outcome outcome) throws IOException {
    Files.createDirectories(path.resolveSibling(""));
    Path draft =
        path.resolveSibling(Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (OutputStream file = Files.newOutputStream(draft, CREATE_NEW)) {
        ContentHash hash = new ContentHash();
        DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(file, hash)));
        out.writeLong(key);
        new OutcomeWriter(out).outcome(outcome);
        out.flush();
        out.writeLong(hash.getValue());
        out.flush();
      }
      Files.move(draft, path, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
