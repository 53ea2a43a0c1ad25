package dev.phrasebook.cli.adopt;

import com.sun.source.util.TreePath;

/** A part of the code that replaces an expression. */
sealed interface Piece {
  record Text(String text) implements Piece {}

  /** An expression of the old code, with the replacements in it. */
  record Kept(TreePath expression) implements Piece {}

  /** A top-level class, which is imported if its name is free. */
  record ClassName(String qualified) implements Piece {}
}
