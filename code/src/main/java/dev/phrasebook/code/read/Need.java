package dev.phrasebook.code.read;

/** What a place makes of a string. Of several that one literal reaches, the first counts. */
public enum Need {
  /** A key, by {@code @MessageKey}. */
  MARKED,
  /** A key that has to exist. */
  REQUIRED,
  /** An error's code, to which Spring may append the object, the field or the type. */
  CODE,
  /** It is stored where a lookup or a template takes keys from, perhaps among other strings. */
  STORED,
  /** Most strings that go its way are keys. */
  AMONG_KEYS,
  /** Probably a key, though the code is ready for other strings. */
  LIKELY,
  /** A key with a default text, or of texts that are no catalogue's. */
  OPTIONAL,
  /** A key whose existence is tested. */
  TESTED,
  /** A key that may be missing, and all below it. */
  TREE,
  /** The namespace of a lookup that follows at once. */
  SCOPE,
  /** A constraint's message, which has its keys in braces. */
  MESSAGE,
  /** The name of a property, a file or the like. */
  OTHER;

  /** Returns this need, unless the other is the weaker one of those that ask for a key. */
  Need atMost(Need weaker) {
    return compareTo(weaker) < 0 ? weaker : this;
  }
}
