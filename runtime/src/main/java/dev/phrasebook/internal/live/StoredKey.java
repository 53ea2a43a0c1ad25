package dev.phrasebook.internal.live;

import dev.phrasebook.Wording;
import org.jspecify.annotations.Nullable;

/** What a backend files a wording under. The locale is spelled as the backend has it. */
record StoredKey(String locale, String key) {
  static StoredKey of(Wording wording) {
    return new StoredKey(wording.locale(), wording.key());
  }

  /** A record's own multiplier is a string's, so that de with k20 and df with k10 would collide. */
  @Override
  public int hashCode() {
    return locale.hashCode() * 0x9E3779B9 + key.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StoredKey that && locale.equals(that.locale) && key.equals(that.key);
  }
}
