package dev.phrasebook;

import dev.phrasebook.internal.locale.Tag;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Something that went wrong in a call. It holds the arguments' names and never their values, so it
 * is fit for a monitoring tool.
 *
 * @param kind what went wrong
 * @param locale the locale that was asked for
 * @param key the dotted key
 * @param template the text as written, with its placeholders; null if none was found
 * @param givenNames the names of the arguments that the caller gave
 * @param detail the argument's name, followed by " as " and the format if its value does not suit
 *     that, and by what the format's method threw; for a fallback, the locale that had the text;
 *     for a skipped override, its faults; else empty
 */
public record Problem(
    Kind kind,
    Locale locale,
    String key,
    @Nullable String template,
    List<String> givenNames,
    String detail) {
  /** Copies the names. */
  public Problem {
    givenNames = List.copyOf(givenNames);
  }

  /** What can go wrong. */
  public enum Kind {
    /** No locale has text for the key. */
    MISSING_KEY,
    /**
     * The caller did not give an argument that the text needs, or gave one that does not suit its
     * format.
     */
    MISSING_ARGUMENT,
    /** An argument was null, and printed as nothing. */
    NULL_ARGUMENT,
    /** The text came from another language. This is no fault: the user got a whole text. */
    FALLBACK,
    /** A backend has an override that does not fit the key, and it is not served. */
    SKIPPED_OVERRIDE
  }

  /** Whether something needs mending. */
  public boolean isFault() {
    return kind != Kind.FALLBACK;
  }

  /** Describes the problem in one sentence. */
  @Override
  public String toString() {
    String subject = Tag.of(locale) + "." + key;
    return switch (kind) {
      case MISSING_KEY -> subject + " has no text";
      case MISSING_ARGUMENT ->
          detail.contains(" as ")
              ? subject
                  + " cannot show "
                  + detail
                  + " in \""
                  + template
                  + (detail.contains(" threw ") ? "\"" : "\": the value is of another kind")
              : subject
                  + " needs the argument "
                  + detail
                  + " for \""
                  + template
                  + "\", but was given "
                  + givenNames;
      case NULL_ARGUMENT -> subject + " was given null for " + detail + " in \"" + template + "\"";
      case FALLBACK -> subject + " fell back to " + detail;
      case SKIPPED_OVERRIDE -> "The override of " + subject + " is skipped: " + detail;
    };
  }
}
