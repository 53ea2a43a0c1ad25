package dev.phrasebook.analysis.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.util.Locale;
import java.util.stream.IntStream;

/** From bytes to text: UTF-8, or UTF-16 with a byte-order mark. It never guesses a code page. */
public final class Decoder {
  private static final String REMEDY = " Save it as UTF-8.";

  private Decoder() {}

  /** Reads a file's text. */
  public static Source decode(LocaleFile file) throws UnreadableFile {
    return decode(file, bytes(file));
  }

  /** Decodes bytes as the content of a file. */
  public static Source decode(LocaleFile file, byte[] bytes) throws UnreadableFile {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      throw new UnreadableFile(Check.ENCODING, file.source(""), 0, "The file is UTF-32." + REMEDY);
    }
    Charset charset = Source.charsetOf(bytes);
    int skipped = !charset.equals(UTF_8) ? 2 : startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    Source source = file.source(new String(bytes, skipped, bytes.length - skipped, charset));
    rejectControlCharacters(source);
    if (source.text().indexOf('\uFFFD') >= 0) {
      rejectMalformed(source, charset, ByteBuffer.wrap(bytes, skipped, bytes.length - skipped));
    }
    return source;
  }

  private static byte[] bytes(LocaleFile file) throws UnreadableFile {
    try {
      if (Files.size(file.content()) > Limits.FILE_BYTES) {
        throw new UnreadableFile(
            Check.LIMIT,
            file.source(""),
            0,
            "The file is larger than " + (Limits.FILE_BYTES >> 20) + " MB. Split it into several.");
      }
      if (!Files.isRegularFile(file.content())) {
        throw new IOException("it is not a regular file");
      }
      return Files.readAllBytes(file.content());
    } catch (IOException e) {
      throw new UnreadableFile(
          Check.SYNTAX,
          file.source(""),
          0,
          "The file cannot be read ("
              + e.getClass().getSimpleName()
              + ": "
              + e.getMessage()
              + "). Check its permissions, and its target if it is a link.");
    }
  }

  private static void rejectControlCharacters(Source source) throws UnreadableFile {
    String text = source.text();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' && c != '\n' && c != '\r' && c != '\t') {
        throw new UnreadableFile(
            Check.ENCODING,
            source,
            i,
            c == 0
                ? "The file has zero bytes, as UTF-16 without a byte-order mark does." + REMEDY
                : String.format(
                    Locale.ROOT,
                    "The control character U+%04X cannot stand in a file. Delete it, or write \\u%1$04X in double quotes.",
                    (int) c));
      }
    }
  }

  /** The replacement character may be the file's own, so only strict decoding can tell. */
  private static void rejectMalformed(Source source, Charset charset, ByteBuffer bytes)
      throws UnreadableFile {
    CharsetDecoder strict = charset.newDecoder();
    CharBuffer scratch = CharBuffer.allocate(8192);
    int decoded = 0;
    CoderResult result;
    do {
      result = strict.decode(bytes, scratch.clear(), true);
      decoded += scratch.position();
    } while (result.isOverflow());
    if (result.isError()) {
      String guess =
          charset.equals(UTF_8) ? " It may be in a legacy code page such as windows-1252." : "";
      throw new UnreadableFile(
          Check.ENCODING,
          source,
          decoded,
          String.format(
              Locale.ROOT,
              "The file is not valid %s at the byte 0x%02X.%s%s",
              charset,
              bytes.get(),
              guess,
              REMEDY));
    }
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }
}
