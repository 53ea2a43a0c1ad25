package dev.phrasebook.internal.format;

import org.jspecify.annotations.Nullable;

/** Shows arguments in one format and one locale. Threads share it without locks. */
public interface ValueFormatter {
  /** Returns a value as text, or null if it is not of a kind that this format shows. */
  @Nullable String format(Object value);

  /** The same for a count, which formats of numbers show without boxing it. */
  default @Nullable String format(long count) {
    return format((Object) count);
  }

  /** Returns a number with just the digits that are shown, which pick its plural form, or null. */
  default @Nullable Number shown(Object value) {
    return null;
  }
}
