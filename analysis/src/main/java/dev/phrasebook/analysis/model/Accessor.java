package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.message.Signature;
import java.util.List;

/** A generated method, with the key that it stands for. */
public sealed interface Accessor {
  /** The dotted key; empty for the root. */
  String key();

  /** The method's name. */
  String name();

  /** The name with the key's capitals kept, such as {@code sMTPPort}. Nested types go by it. */
  String literalName();

  /** Whether the method also exists, deprecated, under its literal name. */
  default boolean hasTwin() {
    return !name().equals(literalName());
  }

  /** A method that returns a scope. */
  record Namespace(String key, String name, String literalName, List<Accessor> members)
      implements Accessor {
    /** Makes one without a twin. */
    public Namespace(String key, String name, List<Accessor> members) {
      this(key, name, name, members);
    }
  }

  /** A method that returns a message. */
  record Leaf(String name, String literalName, int id, Signature signature, Definition definition)
      implements Accessor {
    @Override
    public String key() {
      return signature.key();
    }
  }
}
