package dev.phrasebook.cli.exchange;

import java.io.IOException;
import java.util.List;

/** How a file format alters texts in a round trip, even if nobody edits them. */
public interface Medium {
  /** Returns a handout's texts as they would come back, or none if the format alters nothing. */
  List<Delivery.ReturnedText> echo(Handout handout) throws IOException;

  /** Whether the source stands where a translation is missing. */
  default boolean fillsGapsWithSource() {
    return false;
  }

  /** Whether each message comes whole and is meant as it is, so that it replaces the folder's. */
  default boolean isVerbatim() {
    return false;
  }

  /** Puts back what had to be left out of a text. */
  default String restore(String text, Handout.Unit unit) {
    return text;
  }
}
