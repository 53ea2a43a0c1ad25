package dev.phrasebook.analysis.model;

/** A position in a file. */
public record Place(Source source, int offset) {
  /** How much of a long line is shown on each side of the position. */
  private static final int CONTEXT = 100;

  /** The line, counted from 1. */
  public int line() {
    return source.line(offset);
  }

  /** The column, counted from 1. */
  public int column() {
    return source.column(offset);
  }

  /** The source line, and under it a caret at this position. */
  public String excerpt() {
    int lineStart = source.lineStart(offset);
    int lineEnd = source.lineEnd(offset);
    int at = Math.min(offset, lineEnd);
    int start = Math.max(lineStart, at - CONTEXT);
    int end = Math.min(lineEnd, at + CONTEXT);
    String before = (start > lineStart ? "..." : "") + source.text().substring(start, at);
    String after = source.text().substring(at, end) + (end < lineEnd ? "..." : "");
    return (before + after).replaceAll("[\\p{Cc}&&[^\t]]", "?")
        + "\n"
        + before.replaceAll("[^\t]", " ")
        + "^";
  }

  /** The file and line, for a sentence that refers to a second place. */
  public String fileAndLine() {
    return Source.display(source.path()) + ":" + line();
  }

  @Override
  public String toString() {
    return fileAndLine() + ":" + column();
  }
}
