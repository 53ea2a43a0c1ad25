package dev.phrasebook.analysis.confirm;

import static java.util.Comparator.comparing;

import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.read.Decoder;
import dev.phrasebook.analysis.read.UnreadableFile;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One locale's confirmations: a header, and a line for each with its key and two checksums. After a
 * merge, lines may be out of order and a key may have several. Format 2 adds a mark at the end of a
 * line, and is written only where one has it.
 *
 * @param text the file's content; empty if there is no file yet
 */
public record ConfirmationFile(Path path, String text, List<Confirmation> confirmations) {
  /** The folder of these files in a locale folder. It is hidden, so no reader of texts enters. */
  public static final String FOLDER = ".confirmed";

  private static final String EXTENSION = ".txt";
  private static final String FORMAT = "# phrasebook confirmations, format ";
  private static final String HEADER = FORMAT + 1;
  private static final String HEADER_WITH_MARKS = FORMAT + 2;
  private static final String UNREVIEWED = " unreviewed";

  /** The length of a checksum with the space before it. */
  private static final int FIELD = 9;

  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cs}\\\\]");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");
  private static final Pattern CONFLICT = Pattern.compile("([<=>|])\\1{6}");

  /** Whether a locale folder keeps confirmations. */
  public static boolean areKeptIn(Path folder) {
    return Files.isDirectory(folder.resolve(FOLDER));
  }

  /** Lists a locale folder's files of confirmations, in sorted order. */
  public static List<Path> in(Path folder) throws IOException {
    return areKeptIn(folder)
        ? FileTree.files(folder.resolve(FOLDER), 1, file -> !file.toString().endsWith(EXTENSION))
        : List.of();
  }

  /** Reads a locale's file, which need not exist. */
  public static ConfirmationFile read(Path folder, Tag locale) throws UnreadableFile {
    Path root = folder.toAbsolutePath().normalize();
    Path path = root.resolve(FOLDER).resolve(locale.id() + EXTENSION);
    if (!Files.exists(path)) {
      return new ConfirmationFile(path, "", List.of());
    }
    Source source = Decoder.decode(new LocaleFile(root, path));
    String text = source.text();
    List<Confirmation> confirmations = new ArrayList<>();
    boolean headed = false;
    int number = 0;
    for (String line : text.lines().map(String::stripTrailing).toList()) {
      number++;
      Confirmation confirmation = headed ? parse(line) : null;
      if (confirmation != null) {
        confirmations.add(confirmation);
      } else if (line.equals(HEADER) || line.equals(HEADER_WITH_MARKS)) {
        headed = true;
      } else if (!line.isEmpty()) {
        throw new UnreadableFile(
            Check.SYNTAX, source, source.startOfLine(number), complaint(line, headed));
      }
    }
    if (!headed) {
      throw new UnreadableFile(
          Check.SYNTAX,
          source,
          0,
          "The file is empty. Restore it from version control, or delete it and run confirm.");
    }
    return new ConfirmationFile(path, text, confirmations);
  }

  /** Reads from the right, since a key may have spaces. */
  private static @Nullable Confirmation parse(String line) {
    boolean unreviewed = line.endsWith(UNREVIEWED);
    int end = line.length() - (unreviewed ? UNREVIEWED.length() : 0);
    int second = end - FIELD;
    int first = second - FIELD;
    if (first < 1 || line.charAt(first) != ' ' || line.charAt(second) != ' ') {
      return null;
    }
    try {
      return new Confirmation(
          unescape(line.substring(0, first)),
          HexFormat.fromHexDigits(line, first + 1, second),
          HexFormat.fromHexDigits(line, second + 1, end),
          unreviewed);
    } catch (IllegalArgumentException notHexadecimal) {
      return null;
    }
  }

  private static String complaint(String line, boolean headed) {
    if (CONFLICT.matcher(line).lookingAt()) {
      return "A merge left a conflict marker here. Delete the markers and keep the lines of both sides.";
    }
    if (line.startsWith(FORMAT)) {
      return "This version reads confirmations of formats 1 and 2 only. Update Phrasebook.";
    }
    return headed
        ? "This line is not a key and two checksums. Restore it from version control, or delete it and run confirm."
        : "Confirmations start with the line \"" + HEADER + "\". Put it back.";
  }

  /** Returns this file's text with other confirmations, in the line breaks that it has. */
  public String textWith(Collection<Confirmation> revised) {
    String lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
    boolean marks = revised.stream().anyMatch(Confirmation::unreviewed);
    StringBuilder lines = new StringBuilder(marks ? HEADER_WITH_MARKS : HEADER).append(lineBreak);
    HexFormat hex = HexFormat.of();
    for (Confirmation each : revised.stream().sorted(comparing(Confirmation::key)).toList()) {
      lines.append(escape(each.key())).append(' ').append(hex.toHexDigits(each.source()));
      lines.append(' ').append(hex.toHexDigits(each.translation()));
      lines.append(each.unreviewed() ? UNREVIEWED : "").append(lineBreak);
    }
    return lines.toString();
  }

  static String escape(String key) {
    return UNSAFE
        .matcher(key)
        .replaceAll(found -> "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
  }

  static String unescape(String key) {
    return key.indexOf('\\') < 0
        ? key
        : ESCAPE
            .matcher(key)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(HexFormat.fromHexDigits(found.group(1)))));
  }
}
