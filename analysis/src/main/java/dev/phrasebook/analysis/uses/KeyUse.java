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
 * @param forScript whether a script may process the text before users see it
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

  /** How a key is named. */
  public enum Kind {
    /** A whole key without a default. */
    REQUIRED,
    /** A whole key with a default, or a test of whether it exists. */
    OPTIONAL,
    /** The start of a key that is completed at run time. */
    PREFIX
  }

  /** Whether a template looks it up, as opposed to holding a string that might be a key. */
  public boolean isLookup() {
    return demanded || !arguments.equals(CallArguments.UNKNOWN);
  }

  KeyUse in(@Nullable Exposure where, boolean isForScript) {
    return new KeyUse(key, kind, arguments, unescaped, place, demanded, where, isForScript);
  }

  /** Returns the same use, but of a key that may be missing. */
  KeyUse optional() {
    Kind lenient = kind == Kind.REQUIRED ? Kind.OPTIONAL : kind;
    return new KeyUse(key, lenient, arguments, unescaped, place, false, exposure, forScript);
  }

  /** Makes a use in Java code of a key that has to exist. */
  public static KeyUse required(String key, CallArguments arguments) {
    return new KeyUse(key, Kind.REQUIRED, arguments, false, null, true, null, false);
  }

  /** Makes a use in Java code of a key, or of the start of one, that need not exist. */
  public static KeyUse possible(String key, Kind kind) {
    return new KeyUse(key, kind, CallArguments.UNKNOWN, false, null, false, null, false);
  }
}
