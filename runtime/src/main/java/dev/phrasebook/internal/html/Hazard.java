package dev.phrasebook.internal.html;

/**
 * Something in markup that only its developers may put there.
 *
 * @param kind why it matters
 * @param name the few characters that show a reader which part is meant
 */
public record Hazard(Kind kind, String name) {
  /** The ways in which markup can harm a page. */
  public enum Kind {
    /** It runs code, or embeds what can. */
    CODE,
    /** It asks for input, restyles the page, or changes how the page is parsed. */
    CONTROL,
    /** An argument stands where escaping does not make it harmless. */
    ARGUMENT,
    /** It is left open, and so takes in what the page has next. */
    UNFINISHED
  }
}
