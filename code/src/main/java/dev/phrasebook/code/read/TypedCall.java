package dev.phrasebook.code.read;

import com.sun.source.util.TreePath;

/** A call of a message's method, or a reference to it. */
public record TypedCall(TreePath path, String className, String key) {}
