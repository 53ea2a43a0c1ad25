package dev.phrasebook.analysis.model;

import java.util.List;

/** A key in which {@code *} stands for any characters. It also covers every key below it. */
public final class KeyPattern {
  private final List<String> pieces;

  /** Reads a pattern such as {@code admin.*.title}. */
  public KeyPattern(String pattern) {
    pieces = List.of((pattern + ".").split("\\*", -1));
  }

  /** Whether the pattern covers a key. */
  public boolean matches(String key) {
    String text = key + ".";
    if (!text.startsWith(pieces.get(0))) {
      return false;
    }
    int position = 0;
    for (String piece : pieces) {
      int at = text.indexOf(piece, position);
      if (at < 0) {
        return false;
      }
      position = at + piece.length();
    }
    return true;
  }
}
