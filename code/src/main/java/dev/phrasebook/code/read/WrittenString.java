package dev.phrasebook.code.read;

import com.sun.source.util.TreePath;

/**
 * A string literal, or a whole sum.
 *
 * @param isOperand whether it is a literal within a sum
 * @param annotation the qualified name of the annotation that it stands in, or empty
 */
public record WrittenString(TreePath place, KeyText text, boolean isOperand, String annotation) {}
