package dev.phrasebook.analysis.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A file's bytes as text, and the way back. */
public final class FileText {
  private static final String MARK = "\uFEFF";

  /** A byte that is not valid in the encoding, and the offset in the text where it stands. */
  public record BadByte(byte value, int offset) {}

  private final byte[] bytes;
  private final Charset charset;
  private final int markLength;
  private final String text;

  private FileText(byte[] bytes, Charset charset, int markLength) {
    this.bytes = bytes;
    this.charset = charset;
    this.markLength = markLength;
    text = new String(bytes, markLength, bytes.length - markLength, charset);
  }

  /** Decodes by the byte-order mark, or without one in an encoding. Bad bytes become U+FFFD. */
  public static FileText of(byte[] bytes, Charset unmarked) {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
        return new FileText(bytes, charset, mark.length);
      }
    }
    return new FileText(bytes, unmarked, 0);
  }

  /** Decodes as Unicode, or else as Latin-1, so that {@link #encode} gives every byte back. */
  public static FileText lossless(byte[] bytes) {
    FileText unicode = of(bytes, UTF_8);
    return unicode.firstBadByte().isEmpty() ? unicode : new FileText(bytes, ISO_8859_1, 0);
  }

  /** The text, without a byte-order mark and with its line breaks as they are. */
  public String text() {
    return text;
  }

  /** The encoding that it was read in. */
  public Charset charset() {
    return charset;
  }

  /** Whether the file starts with a byte-order mark. */
  public boolean isMarked() {
    return markLength > 0;
  }

  /** Finds the first byte that was replaced. A U+FFFD may also be the file's own. */
  public Optional<BadByte> firstBadByte() {
    if (text.indexOf('\uFFFD') < 0) {
      return Optional.empty();
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).position(markLength);
    CharBuffer out = CharBuffer.allocate(text.length());
    return charset.newDecoder().decode(in, out, true).isError()
        ? Optional.of(new BadByte(in.get(), out.position()))
        : Optional.empty();
  }

  /** Returns the bytes of an edited text, with this file's encoding and byte-order mark. */
  public byte[] encode(String edited) {
    return (isMarked() ? MARK + edited : edited).getBytes(charset);
  }
}
