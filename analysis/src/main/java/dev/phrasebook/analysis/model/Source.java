package dev.phrasebook.analysis.model;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of one file. Offsets count chars from its start. */
public final class Source {
  /** Columns past this are found by an index, since a whole file may be on one line. */
  private static final int SHORT_LINE = 1000;

  private final Path path;
  private final String shortName;
  private final String text;
  private volatile int @Nullable [] lineStarts;

  /** The offsets of the second chars of surrogate pairs, which take no column. */
  private volatile int @Nullable [] lowSurrogates;

  /**
   * Holds a file's text.
   *
   * @param shortName the path from the locale folder's parent, which is the same on every machine
   */
  public Source(Path path, String shortName, String text) {
    this.path = path;
    this.shortName = shortName;
    this.text = text;
  }

  /** The path as diagnostics show it: from the working directory, if it lies below that. */
  public static String display(Path path) {
    Path here = Path.of("").toAbsolutePath();
    return (path.startsWith(here) ? here.relativize(path) : path).toString();
  }

  /** The absolute path. */
  public Path path() {
    return path;
  }

  /** The path from the locale folder's parent, such as {@code locales/en.yml}. */
  public String shortName() {
    return shortName;
  }

  /** The decoded text, without a byte-order mark. */
  public String text() {
    return text;
  }

  /** Returns the line of an offset, counted from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the column of an offset, counted from 1, without reading its line. */
  int column(int offset) {
    int start = lineStart(offset);
    if (offset - start < SHORT_LINE) {
      return text.codePointCount(start, Math.min(offset, text.length())) + 1;
    }
    return offset - start - (lowSurrogatesBefore(offset) - lowSurrogatesBefore(start)) + 1;
  }

  private int lowSurrogatesBefore(int offset) {
    int[] offsets = lowSurrogates;
    if (offsets == null) {
      offsets =
          IntStream.range(0, text.length())
              .filter(i -> Character.isLowSurrogate(text.charAt(i)))
              .toArray();
      lowSurrogates = offsets;
    }
    int found = Arrays.binarySearch(offsets, offset);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns where the line of an offset starts. */
  public int lineStart(int offset) {
    return lineStarts()[line(offset) - 1];
  }

  /** Returns the offset at which a line starts, which is counted from 1. */
  public int startOfLine(int line) {
    return lineStarts()[line - 1];
  }

  /** Returns where the line of an offset ends, before its line break. */
  public int lineEnd(int offset) {
    int line = line(offset);
    int start = lineStarts()[line - 1];
    int end = line < lineStarts().length ? lineStarts()[line] : text.length();
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return end;
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      IntStream.Builder found = IntStream.builder().add(0);
      int feed = text.indexOf('\n');
      int back = text.indexOf('\r');
      while (feed >= 0 || back >= 0) {
        boolean loneReturn = back >= 0 && (feed < 0 || back < feed - 1);
        int start = (loneReturn ? back : feed) + 1;
        found.add(start);
        feed = feed >= 0 && feed < start ? text.indexOf('\n', start) : feed;
        back = back >= 0 && back < start ? text.indexOf('\r', start) : back;
      }
      starts = found.build().toArray();
      lineStarts = starts;
    }
    return starts;
  }
}
