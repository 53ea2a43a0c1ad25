package dev.phrasebook.cli.exchange;

import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;

/** A format in which texts go to translators and come back. */
public interface Exchange {
  /** Returns the file's text, which is to be saved as UTF-8. */
  String write(Handout handout) throws IOException;

  /** Reads a file, and fails with its line and the cause if it is not of this format. */
  Delivery read(InputFile file) throws IOException;

  /** Whether {@link #write} puts the source where a translation is missing. */
  default boolean fillsGapsWithSource() {
    return false;
  }

  /** Puts back what {@link #write} had to leave out of a text. */
  default String restore(String text, Handout.Unit unit) {
    return text;
  }
}
