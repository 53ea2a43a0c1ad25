/**
 * Finds the uses of catalogues in Java, on javac's typed trees. The processor makes findings of
 * them, and the tool makes edits. Start at {@link dev.phrasebook.code.read.JavaReader}.
 */
@NullMarked
package dev.phrasebook.code.read;

import org.jspecify.annotations.NullMarked;
