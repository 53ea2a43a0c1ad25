package dev.phrasebook.analysis.model;

import java.util.Locale;

/** The limits on input. {@code docs/reference/files.md} states the same figures. */
public final class Limits {
  /** The bytes of one file. */
  public static final long FILE_BYTES = 64L << 20;

  /** The levels of nesting, the locale's own included. */
  public static final int DEPTH = 100;

  /** The entries of one locale, after aliases expand. */
  public static final int ENTRIES = 1_000_000;

  /** The entries that links to namespaces add to one locale. */
  public static final int LINKED_ENTRIES = 100_000;

  /** The characters of one locale's keys and texts, after aliases expand. */
  public static final long CHARACTERS = 128L << 20;

  /** The characters of one part of a key, or of a placeholder's name. */
  public static final int NAME_LENGTH = 1024;

  /** The parameters of one message: a Java method has room for 127 of type {@code long}. */
  public static final int PARAMETERS = 120;

  /** The cases of one select: an enum's initializer has room for a few thousand. */
  public static final int CASES = 1000;

  /** The locales of one catalogue. */
  public static final int LOCALES = 2000;

  private Limits() {}

  /** Writes a figure with its thousands marked. */
  public static String show(long figure) {
    return figure < 1000 ? Long.toString(figure) : String.format(Locale.ROOT, "%,d", figure);
  }
}
