package dev.phrasebook.cli.sources;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.analysis.model.FileText;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.edit.FileChange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One of the application's files, with the edits to it and the places that are left in doubt. */
final class SourceFile {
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

  Path path() {
    return source.path();
  }

  String text() {
    return source.text();
  }

  void replace(int start, int end, String text) {
    if (latin1 && text.chars().anyMatch(c -> c > 127)) {
      doubt(start, "the file's encoding is unknown, and the new name is not ASCII");
    } else if (!text().substring(start, end).equals(text)) {
      edits.put(start, new Edit(end, text));
    }
  }

  void doubt(int offset, String reason) {
    String line = text().substring(source.lineStart(offset), source.lineEnd(offset)).strip();
    String shown = line.length() > 120 ? line.substring(0, 120) + "..." : line;
    doubts.putIfAbsent(source.line(offset), reason + ": " + shown.replaceAll("\\p{Cc}", " "));
  }

  boolean isEditedAt(int offset) {
    Map.Entry<Integer, Edit> edit = edits.floorEntry(offset);
    return edit != null && offset < edit.getValue().end();
  }

  boolean isEdited() {
    return !edits.isEmpty();
  }

  Stream<String> doubts() {
    return doubts.entrySet().stream()
        .map(doubt -> Source.display(path()) + ":" + doubt.getKey() + ": " + doubt.getValue());
  }

  /** The text before and after the edits. */
  FileChange change() {
    StringBuilder after = new StringBuilder(text());
    edits.descendingMap().forEach((start, edit) -> after.replace(start, edit.end(), edit.text()));
    return new FileChange(path(), text(), after.toString(), latin1);
  }
}
