package dev.phrasebook.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.model.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;

/**
 * Sixty-four bits that tell whether a build's files have changed: two CRCs of different
 * polynomials. The JVM computes these at full speed from its start, while SHA-256 is slow for
 * longer than a compiler runs. They notice edits and damage, but not a collision made on purpose.
 */
public final class ContentHash implements Checksum {
  private final Checksum high = new CRC32();
  private final Checksum low = new CRC32C();

  /** Starts with no content. */
  public ContentHash() {}

  /** Adds a text, so that it cannot run into its neighbours. */
  public void add(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    update(bytes);
    endPart(bytes.length);
  }

  /** Adds a file's content, or that it is one which a build does not read. */
  public void addContent(Path file) throws IOException {
    if (!Files.isRegularFile(file)
        || !Files.isReadable(file)
        || Files.size(file) > Limits.FILE_BYTES) {
      endPart(-1);
      return;
    }
    endPart((int) Files.copy(file, new CheckedOutputStream(OutputStream.nullOutputStream(), this)));
  }

  private void endPart(int length) {
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      update(length >>> shift);
    }
  }

  @Override
  public void update(int oneByte) {
    high.update(oneByte);
    low.update(oneByte);
  }

  @Override
  public void update(byte[] bytes, int offset, int length) {
    high.update(bytes, offset, length);
    low.update(bytes, offset, length);
  }

  @Override
  public long getValue() {
    return (high.getValue() << Integer.SIZE) | low.getValue();
  }

  @Override
  public void reset() {
    high.reset();
    low.reset();
  }
}
