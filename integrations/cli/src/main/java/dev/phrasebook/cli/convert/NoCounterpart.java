package dev.phrasebook.cli.convert;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Says why a message cannot be written in a locale file. */
final class NoCounterpart extends RuntimeException {
  private static final long serialVersionUID = 1;

  private boolean brokenText;
  private transient @Nullable TextOrigin wording;

  NoCounterpart(String reason) {
    super(reason);
  }

  /** For a text that is at fault itself. Such a translation counts as missing. */
  static NoCounterpart brokenText(String reason) {
    NoCounterpart broken = new NoCounterpart(reason);
    broken.brokenText = true;
    return broken;
  }

  /** Does some work on one locale's text, which is named if the work fails. */
  static <T> T within(TextOrigin at, Supplier<T> work) {
    try {
      return work.get();
    } catch (NoCounterpart e) {
      throw e.in(at);
    }
  }

  NoCounterpart in(TextOrigin at) {
    wording = at;
    return this;
  }

  TextOrigin wordingOr(TextOrigin other) {
    return wording == null ? other : wording;
  }

  boolean isBrokenText() {
    return brokenText;
  }

  /** The note, without its subject. */
  String sentence() {
    return "is left out: " + getMessage();
  }
}
