package dev.phrasebook.cli.convert;

import dev.phrasebook.internal.locale.Tag;
import java.util.List;

/** One entry of a {@code .properties} file, with its locale. */
record BundleText(Tag locale, String key, String text, String place, List<String> comments) {
  void note(Drafts drafts, String sentence) {
    drafts.note(place, locale + "." + key + " " + sentence);
  }
}
