package dev.phrasebook.cli.convert;

import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.List;
import java.util.function.Consumer;

/** The place of one locale's text of a message, and its comments. */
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
