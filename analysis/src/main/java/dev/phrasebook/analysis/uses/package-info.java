/**
 * Keys that are written as strings: where templates use them, which other files define them, and
 * the rules for one use. Uses {@code read} and {@code model}.
 */
@NullMarked
package dev.phrasebook.analysis.uses;

import org.jspecify.annotations.NullMarked;
