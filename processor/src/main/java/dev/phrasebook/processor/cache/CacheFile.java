package dev.phrasebook.processor.cache;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.phrasebook.analysis.ContentHash;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.zip.CheckedOutputStream;

/** One file of the cache: the key that it was made under, its content, and a hash of both. */
final class CacheFile {
  private final Path path;

  CacheFile(Path path) {
    this.path = path;
  }

  /** Returns nothing unless the file is whole and has this key. */
  Optional<CacheReader> read(long key) {
    try {
      if (!Files.isRegularFile(path) || !startsWith(key)) {
        return Optional.empty();
      }
      byte[] bytes = Files.readAllBytes(path);
      ByteBuffer in = ByteBuffer.wrap(bytes);
      int end = in.limit() - Long.BYTES;
      // Another build may have replaced the file since its start was looked at.
      return end >= Long.BYTES && hash(bytes, end) == in.getLong(end) && in.getLong() == key
          ? Optional.of(new CacheReader(in))
          : Optional.empty();
    } catch (IOException unusable) {
      return Optional.empty();
    }
  }

  private static long hash(byte[] bytes, int end) {
    ContentHash hash = new ContentHash();
    hash.update(bytes, 0, end);
    return hash.getValue();
  }

  /** Keeps a stale or a foreign file, of whatever size, out of memory. */
  private boolean startsWith(long key) throws IOException {
    try (DataInputStream in = new DataInputStream(Files.newInputStream(path))) {
      return in.readLong() == key;
    }
  }

  /** Replaces the file in one step, so that a concurrent build never sees half of it. */
  void write(long key, Consumer<CacheWriter> content) throws IOException {
    Files.createDirectories(path.resolveSibling(""));
    Path draft =
        path.resolveSibling(Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (OutputStream file = Files.newOutputStream(draft, CREATE_NEW)) {
        ContentHash hash = new ContentHash();
        CacheWriter out = new CacheWriter(new CheckedOutputStream(file, hash));
        out.hash(key);
        content.accept(out);
        out.flush();
        out.hash(hash.getValue());
        out.flush();
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
      Files.move(draft, path, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
