package dev.phrasebook.spring;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells the message source that a validator is asking. That gives no arguments, and evaluates
 * {@code ${…}} in the answer, which must not happen to what translators wrote.
 */
final class Interpolation {
  private static final ThreadLocal<@Nullable Constraint> CURRENT = new ThreadLocal<>();
  private static final Pattern SYNTAX = Pattern.compile("[\\\\{}$]");

  private Interpolation() {}

  static String of(Constraint constraint, Supplier<String> interpolator) {
    Constraint outer = CURRENT.get();
    CURRENT.set(constraint);
    try {
      return interpolator.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** The constraint whose message this thread is interpolating, if any. */
  static @Nullable Constraint current() {
    return CURRENT.get();
  }

  /** Returns the template that a validator shows as this text. */
  static String escape(String text) {
    return SYNTAX.matcher(text).replaceAll("\\\\$0");
  }
}
