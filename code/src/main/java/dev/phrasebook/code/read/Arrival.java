package dev.phrasebook.code.read;

import com.sun.source.util.TreePath;

/**
 * A string that is written in one place, and reaches another that takes it as a key.
 *
 * @param place the literal, the sum, or the name of a constant that was compiled earlier
 * @param written what stands there
 * @param before what is put before it on its way
 * @param key what it has become on its way, without the provider's scope
 * @param settled whether it was seen at its {@link Lookup} already
 */
public record Arrival(
    TreePath place, String written, String before, KeyText key, Demand demand, boolean settled) {}
