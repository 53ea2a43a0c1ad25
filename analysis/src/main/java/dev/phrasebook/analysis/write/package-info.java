/** Writes a tree of values as YAML or JSON, for the tool and for the editor's download. */
@NullMarked
package dev.phrasebook.analysis.write;

import org.jspecify.annotations.NullMarked;
