/**
 * From files to YAML nodes, and from those to a tree of entries with positions for each locale;
 * also reads a folder's settings. The tool works on the nodes to edit files and to read those of
 * other programs. Uses SnakeYAML, {@code work} and the model. Nothing here is API for applications.
 */
@NullMarked
package dev.phrasebook.analysis.read;

import org.jspecify.annotations.NullMarked;
