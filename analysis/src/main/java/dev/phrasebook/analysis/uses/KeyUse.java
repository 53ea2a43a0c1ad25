package dev.phrasebook.analysis.uses;

import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.internal.message.Exposure;
import org.jspecify.annotations.Nullable;

/**
 * One place where a template or Java code names a key in a string.
 *
 * @param key the key, or for a prefix the literal text that it starts with
 * @param kind how sure the key is, and whether it has to exist
 * @param arguments what is given for the placeholders
 * @param unescaped whether the text goes into a page as markup
 * @param place where the key stands; null if the caller knows that by other means, as javac does
 * @param demanded whether the key, or a key with that start, has to exist
 * @param exposure where an unescaped text goes; null if no rule for texts makes that place safe
 * @param forScript whether a script may take the text, so that readers need not see it as it is
 */
public record KeyUse(
    String key,
    Kind kind,
    CallArguments arguments,
    boolean unescaped,
    @Nullable Place place,
    boolean demanded,
    @Nullable Exposure exposure,
    boolean forScript) {
  /** Makes a use of whose surroundings nothing is known. */
  public KeyUse(
      String key,
      Kind kind,
      CallArguments arguments,
      boolean unescaped,
      @Nullable Place place,
      boolean demanded) {
    this(key, kind, arguments, unescaped, place, demanded, null, false);
  }

  /** Makes a use that demands nothing but a required key. */
  public KeyUse(
      String key, Kind kind, CallArguments arguments, boolean unescaped, @Nullable Place place) {
    this(key, kind, arguments, unescaped, place, kind == Kind.REQUIRED);
  }

  /** How a key is named. */
  public enum Kind {
    /** The whole key, with nothing to show in its stead. */
    REQUIRED,
    /** The whole key, in a use that has a default or only asks for it. */
    OPTIONAL,
    /** The start of a key that is completed at run time. */
    PREFIX
  }

  KeyUse in(@Nullable Exposure where, boolean isForScript) {
    return new KeyUse(key, kind, arguments, unescaped, place, demanded, where, isForScript);
  }

  /** Makes a use in Java code of a key that has to exist. */
  public static KeyUse required(String key, CallArguments arguments) {
    return new KeyUse(key, Kind.REQUIRED, arguments, false, null);
  }
}
