package dev.phrasebook.internal.locale;

import java.util.Locale;

/** A setting of {@code locale.yml} that is on or off. Catalogues store it by its name. */
public enum Flag {
  /** The JVM's locale is the current one where nothing else gives one. */
  JVM_LOCALE,

  /** A resource bundle gives every text as a pattern. */
  ALWAYS_USE_MESSAGE_FORMAT,

  /** A text in a right-to-left language has its text arguments between U+2068 and U+2069. */
  ISOLATE;

  /** The setting's name in {@code locale.yml}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
