package dev.phrasebook.cli.exchange;

import dev.phrasebook.cli.exchange.XliffContent.Unreadable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One text of an XLIFF file, in either version. */
sealed interface XliffUnit permits Xliff1Unit, Xliff2Unit {
  /**
   * The decoded texts.
   *
   * @param source null if the unit has none
   */
  record Texts(@Nullable String source, String target) {}

  XmlElement element();

  /** The id of the handout. Services that number their units keep it as the unit's name. */
  String id();

  /** Whether nothing has been written in its target. */
  boolean isUntranslated();

  /** Whether a segment that has something to translate has no translation. */
  boolean lacksSegment();

  /** The attribute, as written, by which the file says that the translation is unfinished. */
  Optional<String> unfinishedMark();

  Texts decode() throws Unreadable;
}
