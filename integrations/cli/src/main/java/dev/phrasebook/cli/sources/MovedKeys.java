package dev.phrasebook.cli.sources;

import dev.phrasebook.cli.edit.KeyRename;
import dev.phrasebook.cli.edit.LeafKey;

/** What the renaming of a key or a namespace means for a string. */
record MovedKeys(KeyRename.Result rename) {
  static final String UNDECIDED = "this may be the key";
  static final String COMPUTED = "a key that is made from this may be the old one";
  static final String OTHER_MODULE = "this may be a key of this module's own catalogue";

  String from() {
    return rename.from();
  }

  /** Whether a text is a key or a namespace that moves, unlike a file named {@code cart.html}. */
  boolean isKnown(String text) {
    return LeafKey.isWithin(text, from())
        && (rename.before().defines(text)
            || rename.before().paths().stream().anyMatch(path -> LeafKey.isWithin(path, text)));
  }

  boolean couldStartKey(String text) {
    String start = text.split("[%{$]|__", 2)[0];
    return start.contains(".")
        && (start.endsWith(".") || start.endsWith("_"))
        && (from().startsWith(start) || LeafKey.isWithin(start, from()));
  }
}
