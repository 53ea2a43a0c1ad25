/**
 * From files to a tree of entries with positions, for each locale. Uses SnakeYAML, {@code work} and
 * the model. What is public here is for this module alone.
 */
@NullMarked
package dev.phrasebook.analysis.read;

import org.jspecify.annotations.NullMarked;
