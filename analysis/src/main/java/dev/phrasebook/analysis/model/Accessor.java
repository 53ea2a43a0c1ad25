package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.message.Signature;
import java.util.List;

/** A generated method, with the key that it stands for. */
public sealed interface Accessor {
  /** The dotted key; empty for the root. */
  String key();

  /** The method's name. */
  String name();

  /** A method that returns a scope. */
  record Namespace(String key, String name, List<Accessor> members) implements Accessor {}

  /** A method that returns a message. */
  record Leaf(String name, int id, Signature signature, Definition definition) implements Accessor {
    @Override
    public String key() {
      return signature.key();
    }
  }
}
