package dev.phrasebook.cli.convert;

import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.List;
import java.util.function.Consumer;

/** Where one locale words a message, and what people wrote about it there. */
record TextOrigin(Tag locale, String key, String place, List<String> comments) {
  TextOrigin {
    key = Keys.normalize(key);
  }

  TextOrigin withKey(String other) {
    return new TextOrigin(locale, other, place, comments);
  }

  /** A note whose subject is this message. */
  String says(String sentence) {
    return place + ": " + locale + "." + key + " " + sentence;
  }

  Consumer<String> notes(Drafts drafts) {
    return sentence -> drafts.note(says(sentence));
  }
}
