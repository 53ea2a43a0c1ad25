package dev.phrasebook.cli.sources;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.analysis.model.FileText;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.edit.FileChange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One of the application's files, with the edits to it and the places that are left in doubt. */
public final class SourceFile {
  private static final Pattern ESCAPE_AT_END = Pattern.compile("\\\\u+\\p{XDigit}{4}\\z");

  private record Edit(int end, String text) {}

  private final boolean latin1;
  private final Source source;
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();
  private final Map<Integer, String> doubts = new TreeMap<>();

  /** What is no Unicode is read as Latin-1, which gives every byte back as it was. */
  SourceFile(Path path) throws IOException {
    FileText file = FileText.lossless(Files.readAllBytes(path));
    latin1 = file.charset().equals(ISO_8859_1);
    source = new Source(path, String.valueOf(path.getFileName()), file.text());
  }

  /** Takes the text that a file will have. */
  SourceFile(FileChange change) {
    latin1 = change.latin1();
    source = new Source(change.path(), String.valueOf(change.path().getFileName()), change.after());
  }

  /** Where it is. */
  public Path path() {
    return source.path();
  }

  /** Its text, without the edits. */
  public String text() {
    return source.text();
  }

  boolean isJava() {
    return path().toString().endsWith(".java");
  }

  void replace(int start, int end, String text) {
    if (latin1 && text.chars().anyMatch(c -> c > 127)) {
      doubt(start, "the file's encoding is unknown, and the new name is not ASCII");
    } else if (!text().substring(start, end).equals(text)) {
      edits.put(start, new Edit(end, text));
    }
  }

  /** Writes Java, with escapes where the file's encoding is unknown or the old code had some. */
  public void replaceCode(int start, int end, String code) {
    replace(start, end, spell(code, latin1 || text().substring(start, end).contains("\\u")));
  }

  /** Returns some Java as this file's encoding can hold it. */
  public String spell(String code) {
    return spell(code, latin1);
  }

  private static String spell(String code, boolean escaped) {
    StringBuilder written = new StringBuilder();
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      written.append(escaped && c > 127 ? "\\u" + HexFormat.of().toHexDigits(c) : c);
    }
    return written.toString();
  }

  /** Returns where a name that ends at an offset starts. Any of its letters may be an escape. */
  int startOfName(int end, String name) {
    int start = end;
    for (int i = 0; i < name.length(); i++) {
      Matcher escape = ESCAPE_AT_END.matcher(text()).region(Math.max(0, start - 12), start);
      start = escape.find() ? escape.start() : start - 1;
    }
    return start;
  }

  /** Lists a place that is left as it is, unless an edit comes to cover it. */
  public void doubt(int offset, String reason) {
    doubts.putIfAbsent(offset, reason);
  }

  private boolean isEditedAt(int offset) {
    Map.Entry<Integer, Edit> edit = edits.floorEntry(offset);
    return edit != null && offset < edit.getValue().end();
  }

  boolean isEdited() {
    return !edits.isEmpty();
  }

  /** The first doubt of each line, with the file, the line's number and its text. */
  public Stream<String> doubts() {
    Map<Integer, String> lines = new TreeMap<>();
    doubts.forEach(
        (offset, reason) -> {
          if (!isEditedAt(offset) && !lines.containsKey(source.line(offset))) {
            String line =
                text().substring(source.lineStart(offset), source.lineEnd(offset)).strip();
            String shown = line.length() > 120 ? line.substring(0, 120) + "..." : line;
            lines.put(source.line(offset), reason + ": " + shown.replaceAll("\\p{Cc}", " "));
          }
        });
    return lines.entrySet().stream()
        .map(doubt -> Source.display(path()) + ":" + doubt.getKey() + ": " + doubt.getValue());
  }

  /** The text before and after the edits. */
  FileChange change() {
    StringBuilder after = new StringBuilder(text());
    edits.descendingMap().forEach((start, edit) -> after.replace(start, edit.end(), edit.text()));
    return changedTo(after.toString());
  }

  /** The change from its text to another. */
  public FileChange changedTo(String after) {
    return new FileChange(path(), text(), after, latin1);
  }
}
