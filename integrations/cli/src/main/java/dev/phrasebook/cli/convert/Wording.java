package dev.phrasebook.cli.convert;

import dev.phrasebook.internal.locale.Tag;
import java.util.List;
import java.util.function.Consumer;

/** Where one locale words a message, and what people wrote about it there. */
record Wording(Tag locale, String key, String place, List<String> comments) {
  /** Lists sentences whose subject is this message. */
  Consumer<String> notes(Drafts drafts) {
    return sentence -> drafts.note(place, locale + "." + key + " " + sentence);
  }
}
