package dev.phrasebook.cli.sources;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.edit.FileChange;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One of the application's files, with the edits to it and the places that are left in doubt. */
public final class SourceFile {
  private record Edit(int end, String text) {}

  private final byte[] bytes;
  private final Charset charset;
  private final String mark;
  private final Source source;
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();
  private final Map<Integer, String> doubts = new TreeMap<>();

  /** What is no Unicode is read as Latin-1, which gives every byte back as it was. */
  SourceFile(Path path) throws IOException {
    bytes = Files.readAllBytes(path);
    Charset announced = Source.charsetOf(bytes);
    boolean fits = Arrays.equals(new String(bytes, announced).getBytes(announced), bytes);
    charset = fits ? announced : ISO_8859_1;
    String text = new String(bytes, charset);
    mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
    source = new Source(path, String.valueOf(path.getFileName()), text.substring(mark.length()));
  }

  Path path() {
    return source.path();
  }

  String text() {
    return source.text();
  }

  void replace(int start, int end, String text) {
    if (charset.equals(ISO_8859_1) && text.chars().anyMatch(c -> c > 127)) {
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
  public FileChange change() {
    StringBuilder after = new StringBuilder(text());
    edits.descendingMap().forEach((start, edit) -> after.replace(start, edit.end(), edit.text()));
    return new FileChange(path(), text(), after.toString());
  }

  /**
   * Returns the bytes to write, in the file's own encoding.
   *
   * @throws IOException if the file has changed since it was read
   */
  public byte[] contents() throws IOException {
    if (!Arrays.equals(Files.readAllBytes(path()), bytes)) {
      throw new IOException(
          Source.display(path()) + " changed in the meantime, so nothing was written. Try again.");
    }
    return (mark + change().after()).getBytes(charset);
  }
}
