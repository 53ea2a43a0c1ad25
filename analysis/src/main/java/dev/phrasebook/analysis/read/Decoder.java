package dev.phrasebook.analysis.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.model.FileText;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Locale;
import java.util.stream.IntStream;

/** Reads a locale file, and refuses all but UTF-8 and UTF-16 with a byte-order mark. */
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
    FileText decoded = FileText.of(bytes, UTF_8);
    Source source = file.source(decoded.text());
    rejectControlCharacters(source);
    rejectMalformed(source, decoded);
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

  private static void rejectMalformed(Source source, FileText decoded) throws UnreadableFile {
    FileText.BadByte bad = decoded.firstBadByte().orElse(null);
    if (bad != null) {
      Charset charset = decoded.charset();
      String guess =
          charset.equals(UTF_8) ? " It may be in a legacy code page such as windows-1252." : "";
      throw new UnreadableFile(
          Check.ENCODING,
          source,
          bad.offset(),
          String.format(
              Locale.ROOT,
              "The file is not valid %s at the byte 0x%02X.%s%s",
              charset,
              bad.value(),
              guess,
              REMEDY));
    }
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }
}
