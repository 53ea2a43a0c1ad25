package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.write.Value;
import java.util.List;

/**
 * A message as it will be written.
 *
 * @param declarations lines such as {@code @ordinal}, which count in the default locale alone
 */
record Draft(TextOrigin at, Value value, List<String> declarations) {
  boolean declares(String word) {
    return declarations.stream().anyMatch(line -> line.startsWith(word));
  }

  /** The comments, none of which may be taken for a declaration. */
  List<String> prose() {
    return at.comments().stream()
        .map(line -> line.matches("[#\\s]*@.*") ? "Note: " + line : line)
        .toList();
  }
}
