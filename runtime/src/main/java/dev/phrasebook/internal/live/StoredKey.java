package dev.phrasebook.internal.live;

import dev.phrasebook.Wording;

/** What a backend files a wording under. The locale is spelled as the backend has it. */
record StoredKey(String locale, String key) {
  static StoredKey of(Wording wording) {
    return new StoredKey(wording.locale(), wording.key());
  }
}
