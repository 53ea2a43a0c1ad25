package dev.phrasebook.internal.html;

import java.util.List;

/**
 * A piece of markup.
 *
 * @param type what it is
 * @param source its characters as written
 * @param name a tag's name in lower case, else empty
 * @param attributes a tag's attributes in order, repeated ones included
 */
record Token(Type type, String source, String name, List<Attribute> attributes) {
  enum Type {
    TEXT,
    START_TAG,
    END_TAG,
    /** Also what browsers skip like a comment: {@code <?x>}, {@code <!x>} and {@code </1>}. */
    COMMENT,
    /** A tag or comment that the markup ends in. */
    UNFINISHED
  }

  /**
   * An attribute.
   *
   * @param name in lower case
   * @param quote what encloses the value, or empty
   * @param value as written, with its character references
   */
  record Attribute(String name, String quote, String value) {}
}
