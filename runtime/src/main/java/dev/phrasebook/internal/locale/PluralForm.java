package dev.phrasebook.internal.locale;

import org.jspecify.annotations.Nullable;

/** The keys of a plural: CLDR's six categories, and two for exact counts. */
public enum PluralForm {
  EXACTLY_ZERO("0"),
  EXACTLY_ONE("1"),
  ZERO("zero"),
  ONE("one"),
  TWO("two"),
  FEW("few"),
  MANY("many"),
  OTHER("other");

  private static final PluralForm[] ALL = values();

  private final String key;

  PluralForm(String key) {
    this.key = key;
  }

  /** Returns the form that is written so in a locale file, or null. */
  public static @Nullable PluralForm ofKey(String key) {
    for (PluralForm form : ALL) {
      if (form.key.equals(key)) {
        return form;
      }
    }
    return null;
  }

  /** The key as a locale file writes it. */
  public String key() {
    return key;
  }
}
