/**
 * The rules for keys that are written as strings, and the readers of all that names keys but Java:
 * templates, bundles and other text files.
 */
@NullMarked
package dev.phrasebook.analysis.uses;

import org.jspecify.annotations.NullMarked;
