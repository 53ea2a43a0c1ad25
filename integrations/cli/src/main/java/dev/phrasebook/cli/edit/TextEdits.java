package dev.phrasebook.cli.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replacements in a text, by its original offsets. They take the text's own line breaks. */
final class TextEdits {
  private record Splice(int start, int end, String text) {}

  private final String text;
  private final List<Splice> splices = new ArrayList<>();

  TextEdits(String text) {
    this.text = text;
  }

  void replace(int start, int end, String replacement) {
    splices.add(new Splice(start, end, replacement));
  }

  /** Whether the character at an offset is replaced. */
  boolean covers(int offset) {
    return splices.stream().anyMatch(splice -> splice.start() <= offset && offset < splice.end());
  }

  String result() {
    String lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
    StringBuilder result = new StringBuilder();
    int position = 0;
    // The sort is stable, so what is added to an inner mapping stays before its parent's additions.
    splices.sort(Comparator.comparingInt(Splice::start));
    for (Splice splice : splices) {
      result
          .append(text, position, Math.max(position, splice.start()))
          .append(splice.text().replace("\n", lineBreak));
      position = Math.max(position, splice.end());
    }
    return result.append(text, position, text.length()).toString();
  }
}
