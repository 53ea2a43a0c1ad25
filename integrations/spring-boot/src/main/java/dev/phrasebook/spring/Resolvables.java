package dev.phrasebook.spring;

import dev.phrasebook.Phrase;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.validation.Errors;

/**
 * Gives a {@link Phrase} to Spring where that takes a code and an array of arguments.
 *
 * <pre>{@code
 * Resolvables.rejectValue(errors, "quantity", Messages.later(m -> m.errors().tooMany(stock)));
 * }</pre>
 *
 * <p>The starter's {@code MessageSource} shows the phrase's own text in the locale that it is asked
 * for, whichever catalogue the phrase is from. The code is the phrase's key, and the default
 * message is its text in the locale that is current at the call.
 */
public final class Resolvables {
  /**
   * The one argument that says which phrase is meant, as a code cannot: catalogues may share a key.
   * Sessions outlive a release, so its name and component must stay.
   */
  private record Meant(Phrase phrase) implements Serializable {}

  private Resolvables() {}

  /** Returns a phrase as something that a {@code MessageSource} resolves. */
  public static MessageSourceResolvable of(Phrase phrase) {
    return new DefaultMessageSourceResolvable(
        new String[] {phrase.key()}, arguments(phrase), phrase.toString());
  }

  /** Adds an error of the whole object. */
  public static void reject(Errors errors, Phrase phrase) {
    errors.reject(phrase.key(), arguments(phrase), phrase.toString());
  }

  /** Adds an error of one field, which is named as for {@link Errors#rejectValue}. */
  public static void rejectValue(Errors errors, String field, Phrase phrase) {
    errors.rejectValue(field, phrase.key(), arguments(phrase), phrase.toString());
  }

  private static Object[] arguments(Phrase phrase) {
    return new Object[] {new Meant(phrase)};
  }

  /** Returns the phrase for which this class made the arguments, or null if it did not. */
  static @Nullable Phrase behind(Object @Nullable [] arguments) {
    return arguments != null && arguments.length == 1 && arguments[0] instanceof Meant meant
        ? meant.phrase()
        : null;
  }
}
