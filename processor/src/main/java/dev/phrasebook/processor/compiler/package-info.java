/** Files and diagnostics, through whichever compiler runs the processor. */
@NullMarked
package dev.phrasebook.processor.compiler;

import org.jspecify.annotations.NullMarked;
