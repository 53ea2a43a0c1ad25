/**
 * From files to a tree of entries with positions, for each locale. Uses SnakeYAML and the model.
 */
@NullMarked
package dev.phrasebook.analysis.read;

import org.jspecify.annotations.NullMarked;
