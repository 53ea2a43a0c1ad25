/** Writes the source of the generated class. */
@NullMarked
package dev.phrasebook.code.write;

import org.jspecify.annotations.NullMarked;
