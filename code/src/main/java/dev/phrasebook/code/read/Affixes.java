package dev.phrasebook.code.read;

/** What is put before and after a string. Unless it is whole, an unknown rest follows. */
record Affixes(String before, String after, boolean whole) {
  static final Affixes NONE = new Affixes("", "", true);

  Affixes around(Affixes inner) {
    return new Affixes(
        before + inner.before,
        inner.whole ? inner.after + after : inner.after,
        whole && inner.whole);
  }
}
