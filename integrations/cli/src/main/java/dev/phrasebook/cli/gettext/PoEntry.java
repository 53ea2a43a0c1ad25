package dev.phrasebook.cli.gettext;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a PO file.
 *
 * @param line where it starts
 * @param comments what people wrote about it, without flags and references
 * @param context its {@code msgctxt}, or empty
 * @param id its {@code msgid}
 * @param plural its {@code msgid_plural}, or null
 * @param texts its {@code msgstr}, or one for each plural index
 * @param flags the words of its {@code #,} lines, such as {@code fuzzy} and {@code c-format}
 * @param obsolete whether it is commented out with {@code #~}
 */
public record PoEntry(
    int line,
    List<String> comments,
    String context,
    String id,
    @Nullable String plural,
    List<String> texts,
    Set<String> flags,
    boolean obsolete) {
  /** Whether it is marked as a guess. */
  public boolean fuzzy() {
    return flags.contains("fuzzy");
  }
}
