package dev.phrasebook.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.model.FileText;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of a file that the user named. */
public final class InputFile {
  private final String name;
  private final byte[] bytes;

  /** Holds bytes under the name that errors show. */
  public InputFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Reads a file of at most the size that a locale file may have. */
  public static InputFile read(Path file) throws IOException {
    if (Files.size(file) > Limits.FILE_BYTES) {
      throw new IOException(
          file + " is larger than " + (Limits.FILE_BYTES >> 20) + " MB. Split it.");
    }
    byte[] bytes = Files.readAllBytes(file);
    String name = Source.display(file);
    requireNoWorkbook(name, new String(bytes, ISO_8859_1));
    return new InputFile(name, bytes);
  }

  /** A ZIP archive has the names of its parts in plain text. */
  private static void requireNoWorkbook(String name, String content) throws IOException {
    boolean zip = content.startsWith("PK\3\4");
    String workbook;
    if (content.startsWith("\320\317\021\340")) {
      workbook = "an Excel workbook (xls) or another Office file";
    } else if (!zip) {
      return;
    } else if (content.contains("xl/workbook") || name.matches("(?is).*\\.xlsx")) {
      workbook = "an Excel workbook (xlsx)";
    } else if (content.contains("opendocument.spreadsheet") || name.matches("(?is).*\\.ods")) {
      workbook = "an OpenDocument workbook (ods)";
    } else if (content.contains(".iwa") || name.matches("(?is).*\\.numbers")) {
      workbook = "a Numbers workbook";
    } else {
      throw new IOException(name + " is a ZIP archive. Unpack it, and give the files inside.");
    }
    throw new IOException(name + " is " + workbook + ". Save its sheet as CSV UTF-8.");
  }

  /** The name that errors show. */
  public String name() {
    return name;
  }

  /** The bytes, for a parser that finds their encoding itself. */
  public InputStream stream() {
    return new ByteArrayInputStream(bytes);
  }

  /** The text, well enough to look for ASCII or a byte-order mark in it. */
  public FileText rough() {
    return FileText.of(bytes, UTF_8);
  }

  /** The text as UTF-8, or UTF-16 with a byte-order mark. */
  public String text() throws IOException {
    return text(UTF_8);
  }

  /** The text in an encoding, unless a byte-order mark names another. Line breaks become LF. */
  public String text(Charset unmarked) throws IOException {
    FileText decoded = FileText.of(bytes, unmarked);
    String text = decoded.text();
    FileText.BadByte bad = decoded.firstBadByte().orElse(null);
    if (text.lastIndexOf(0, bad == null ? text.length() : bad.offset()) >= 0) {
      throw new IOException(
          name
              + " is not text, or is UTF-16 without a byte-order mark. Save it as UTF-8 (in a spreadsheet: CSV UTF-8).");
    }
    if (bad != null) {
      throw error(
          text.substring(0, bad.offset() + 1).lines().count(),
          "This is not valid "
              + decoded.charset()
              + "; it may be in a legacy code page. Save the file as UTF-8 (in a spreadsheet: CSV UTF-8).");
    }
    return text.replaceAll("\r\n?", "\n");
  }

  /** Returns the error for a line of this file. */
  public IOException error(long line, String message) {
    return new IOException(name + ":" + line + ": " + message);
  }
}
