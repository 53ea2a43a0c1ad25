/**
 * Which source text each translation stands for, and which translations are outdated or unreviewed.
 * Uses {@code model}, {@code read} and {@code check}, and writes no file.
 */
@NullMarked
package dev.phrasebook.analysis.confirm;

import org.jspecify.annotations.NullMarked;
