package dev.phrasebook;

/** Thrown by strict lookups and the strict handler. Add the key, or give the argument it names. */
public final class TranslationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;

  /** Makes an exception that describes the problem. */
  public TranslationException(Problem problem) {
    super(problem.toString());
    this.problem = problem;
  }

  /** What went wrong. It does not survive serialization; the message does. */
  public Problem problem() {
    return problem;
  }
}
