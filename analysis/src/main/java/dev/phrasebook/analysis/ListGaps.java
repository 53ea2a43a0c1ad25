package dev.phrasebook.analysis;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list is translated whole: it falls back as one message, so an item that a translator leaves out
 * would be shown blank or move the others up.
 */
public final class ListGaps {
  /** What a translator is told of a gap. */
  public static final String ADVICE = "A list is translated whole, so fill in every item.";

  private ListGaps() {}

  /**
   * Whether a text counts as a translation. An empty one does only where its source is empty too,
   * as the first month's name is.
   */
  public static boolean isFilledIn(String text, @Nullable String source) {
    return !text.isEmpty() || "".equals(source);
  }

  /** Returns the first of a list's items that keeps its translation from being taken. */
  public static Optional<String> firstGap(Collection<String> items, Predicate<String> filledIn) {
    return items.stream().filter(filledIn.negate()).findFirst();
  }
}
