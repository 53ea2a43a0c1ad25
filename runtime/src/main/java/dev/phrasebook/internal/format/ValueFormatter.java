package dev.phrasebook.internal.format;

import org.jspecify.annotations.Nullable;

/** Shows arguments in one format and one locale. Threads share it without locks. */
public interface ValueFormatter {
  /** Returns a value as text, or null if it is not of a kind that this format shows. */
  @Nullable String format(Object value);

  /** Returns a count between two texts. Null leaves it to {@link #format}, which is slower. */
  default @Nullable String between(String before, long count, String after) {
    return null;
  }

  /** Returns a number with just the digits that are shown, which pick its plural form, or null. */
  default @Nullable Number shown(Object value) {
    return null;
  }
}
