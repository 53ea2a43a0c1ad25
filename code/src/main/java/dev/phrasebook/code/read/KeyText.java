package dev.phrasebook.code.read;

/** A string, or the start of one whose rest is computed. */
public record KeyText(String start, boolean whole) {
  static final KeyText UNKNOWN = new KeyText("", false);
}
