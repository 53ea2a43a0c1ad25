package dev.phrasebook.analysis.uses;

import java.util.List;

/** What can be told of the arguments of a use without running it. */
public sealed interface Arguments {
  /** No arguments at all. */
  Arguments NONE = new Positional(0);

  /** Arguments of which nothing is known, so that they are not checked. */
  Arguments UNKNOWN = new Unknown();

  /** So many values, in the order of the signature's positions. */
  record Positional(int count) implements Arguments {}

  /** Values under these names and no others. */
  record Named(List<String> names) implements Arguments {}

  /** A map or an array that is made elsewhere. */
  record Unknown() implements Arguments {}
}
