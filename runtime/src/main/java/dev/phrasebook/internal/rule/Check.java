package dev.phrasebook.internal.rule;

import java.util.Locale;

/** Every kind of finding, with the level that it has unless the settings change it. */
public enum Check {
  SYNTAX(Level.ERROR),
  ENCODING(Level.ERROR),
  LIMIT(Level.ERROR),
  DUPLICATE_KEY(Level.ERROR),
  UNKNOWN_PLACEHOLDER(Level.ERROR),
  MALFORMED_PLACEHOLDER(Level.ERROR),
  SHAPE_MISMATCH(Level.ERROR),
  INCOMPLETE_PLURAL(Level.ERROR),
  BAD_LINK(Level.ERROR),
  BAD_DIRECTIVE(Level.ERROR),
  NAME_COLLISION(Level.ERROR),
  UNSAFE_HTML(Level.ERROR),
  ENUM_MISMATCH(Level.ERROR),
  DROPPED_PLACEHOLDER(Level.WARNING),
  MISSING_PLURAL_FORM(Level.WARNING),
  FORM_WITHOUT_COUNT(Level.WARNING),
  LOCALE_MISMATCH(Level.WARNING),
  OVERRIDDEN_KEY(Level.WARNING),
  SWAPPED_ARGUMENTS(Level.WARNING),
  UNPINNED_ORDER(Level.WARNING),
  SUSPECT_ARGUMENT(Level.WARNING),
  FOREIGN_PLACEHOLDER(Level.WARNING),
  UNKNOWN_KEY(Level.WARNING),
  SUSPECT_KEY(Level.WARNING),
  WRONG_ARGUMENTS(Level.WARNING),
  UNESCAPED_TEXT(Level.WARNING),
  MARKUP_MISMATCH(Level.WARNING),
  DAMAGED_TEXT(Level.WARNING),
  MISSING_KEY(Level.NOTE),
  EXTRA_KEY(Level.NOTE),
  OUTDATED_TRANSLATION(Level.NOTE),
  UNREVIEWED_TRANSLATION(Level.NOTE),
  UNUSED_KEY(Level.OFF);

  /** How much a finding matters. */
  public enum Level {
    ERROR,
    WARNING,
    NOTE,
    OFF;

    /** The name in the settings and in output. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Level level;

  Check(Level level) {
    this.level = level;
  }

  /** The level unless the settings change it. */
  public Level defaultLevel() {
    return level;
  }

  /** The name in diagnostics and in the settings, such as {@code unknown-placeholder}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
