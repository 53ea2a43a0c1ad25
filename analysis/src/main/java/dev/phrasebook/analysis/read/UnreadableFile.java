package dev.phrasebook.analysis.read;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.rule.Check;

/** Ends the reading of one file. The other files are still read. */
public final class UnreadableFile extends Exception {
  private static final long serialVersionUID = 1;

  private final Check check;
  private final transient Place place;

  /** Says what is wrong at an offset, and how to mend it. */
  public UnreadableFile(Check check, Source source, int offset, String message) {
    super(message, null, false, false);
    this.check = check;
    this.place = new Place(source, Math.min(offset, source.text().length()));
  }

  /** Where the reading ended. */
  public Place place() {
    return place;
  }

  /** Whether the file is too large or too deep, rather than invalid. */
  public boolean isPastLimit() {
    return check == Check.LIMIT;
  }

  /** Adds the cause to a report. */
  public void reportTo(Findings findings) {
    findings.general(check, place, requireNonNull(getMessage()));
  }
}
