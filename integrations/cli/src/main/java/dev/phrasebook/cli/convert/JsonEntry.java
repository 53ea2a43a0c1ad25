package dev.phrasebook.cli.convert;

import java.util.List;

/**
 * A message of a JSON file, as it is written there.
 *
 * @param namespace what its file puts before its key, or empty
 * @param texts its one text, or the items of a list
 */
record JsonEntry(Wording at, String namespace, List<String> texts, boolean list) {
  String text() {
    return texts.get(0);
  }
}
