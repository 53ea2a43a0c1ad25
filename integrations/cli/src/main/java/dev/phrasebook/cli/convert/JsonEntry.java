package dev.phrasebook.cli.convert;

import java.util.List;
import java.util.function.Function;

/**
 * A message of a JSON file, as it is written there.
 *
 * @param namespace what its file puts before its key, or empty
 * @param texts its one text, or the items of a list
 */
record JsonEntry(TextOrigin at, String namespace, List<String> texts, boolean list) {
  List<Piece> pieces(Function<String, List<Piece>> syntax) {
    return list
        ? List.of(new Piece.Items(texts.stream().map(syntax).toList()))
        : syntax.apply(text());
  }

  String text() {
    return texts.get(0);
  }
}
