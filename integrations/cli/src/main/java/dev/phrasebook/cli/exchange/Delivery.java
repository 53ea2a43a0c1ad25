package dev.phrasebook.cli.exchange;

import dev.phrasebook.internal.locale.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a translator sent back.
 *
 * @param locale the language that the file names, if it does
 * @param sourceLocale the language that it says it was translated from, if it does
 * @param texts the texts in file order; an empty one is untranslated
 * @param skipped what the file itself marks as unfinished
 */
public record Delivery(
    @Nullable Tag locale,
    @Nullable Tag sourceLocale,
    List<ReturnedText> texts,
    List<String> skipped) {

  /**
   * One text.
   *
   * @param id as in the handout
   * @param value the translation
   * @param source the text that the translator was given, if the file has it
   * @param stamp the unit's {@linkplain Handout.Unit#stamp stamp} at the export, or empty
   * @param damage why the file's syntax makes it unusable, or empty
   */
  public record ReturnedText(
      String id, String value, @Nullable String source, String stamp, String damage) {
    static ReturnedText damaged(String id, String damage) {
      return new ReturnedText(id, "", null, "", damage);
    }
  }

  static @Nullable Tag tag(String name) {
    return Tag.isWellFormed(name.strip()) ? Tag.of(name).inUsualCase() : null;
  }
}
