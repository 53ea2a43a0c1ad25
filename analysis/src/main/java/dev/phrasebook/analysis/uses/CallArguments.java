package dev.phrasebook.analysis.uses;

import java.util.List;

/** What is known at build time about the arguments of a use. */
public sealed interface CallArguments {
  /** No arguments at all. */
  CallArguments NONE = new Positional(0);

  /** Arguments of which nothing is known, so that they are not checked. */
  CallArguments UNKNOWN = new Unknown();

  /** A number of values, in the order of the signature's positions. */
  record Positional(int count) implements CallArguments {}

  /** Values under these names and no others. */
  record Named(List<String> names) implements CallArguments {}

  /** Values under these names, of which a message may leave some out. */
  record Among(List<String> names) implements CallArguments {}

  /** What the enclosing method was given for its parameter at this position. */
  record Forwarded(int parameter) implements CallArguments {}

  /** A map or an array that is made elsewhere. */
  record Unknown() implements CallArguments {}
}
