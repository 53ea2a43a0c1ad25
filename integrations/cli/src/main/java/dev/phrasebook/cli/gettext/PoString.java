package dev.phrasebook.cli.gettext;

import dev.phrasebook.cli.io.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The quoted pieces of one field. They are joined as bytes, since a character may span two. */
final class PoString {
  private static final Pattern PART =
      Pattern.compile(
          "(?s)(?<plain>[^\"\\\\]++)|\\\\(?:(?<octal>[0-7]{1,3})|x0*(?<hex>\\p{XDigit}++)|(?<letter>.))");
  private static final String LETTERS = "ntrabfv\"\\'?";
  private static final String MEANINGS = "\n\t\r\007\b\f\013\"\\'?";

  private final InputFile file;
  private final Charset charset;
  private final int start;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private boolean quoted;

  PoString(InputFile file, Charset charset, int start) {
    this.file = file;
    this.charset = charset;
    this.start = start;
  }

  /** Adds the piece that opens at an index, and returns the index after its closing quote. */
  int append(String line, int quote, int number) throws IOException {
    quoted = true;
    int next = quote + 1;
    for (Matcher part = PART.matcher(line);
        part.region(next, line.length()).lookingAt();
        next = part.end()) {
      if (part.group("plain") != null) {
        bytes.writeBytes(part.group().getBytes(charset));
      } else {
        bytes.write(unescape(part, number));
      }
    }
    if (!line.startsWith("\"", next)) {
      throw file.error(number, "This is not valid PO: the text lacks its closing quote.");
    }
    return next + 1;
  }

  private int unescape(Matcher escape, int number) throws IOException {
    int value;
    if (escape.group("octal") != null) {
      value = Integer.parseInt(escape.group("octal"), 8);
    } else if (escape.group("hex") != null) {
      value = escape.group("hex").length() > 2 ? 0 : Integer.parseInt(escape.group("hex"), 16);
    } else {
      int known = LETTERS.indexOf(escape.group("letter"));
      value = known < 0 ? 0 : MEANINGS.charAt(known);
    }
    if (value == 0 || value > 0xFF) {
      throw file.error(
          number,
          escape.group()
              + " is no escape that a PO text can hold. Write the character itself, and two backslashes for one.");
    }
    return value;
  }

  String text() throws IOException {
    if (!quoted) {
      throw file.error(start, "This is not valid PO: text in double quotes must follow.");
    }
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())).toString();
    } catch (CharacterCodingException e) {
      throw file.error(
          start,
          "The escapes in this text are not valid "
              + charset
              + ". Name their encoding in the Content-Type header, or write the characters themselves.");
    }
  }
}
