package dev.phrasebook.internal.message;

/** Where a template puts a text without escaping it. A catalogue stores these by name. */
public enum Exposure {
  /** As the content of an element. */
  MARKUP,
  /** In a script, between double quotes. */
  DOUBLE_QUOTES,
  /** In a script, between single quotes. */
  SINGLE_QUOTES,
  /** In a script's template literal. */
  BACKTICKS
}
