/** Serves locale files as they are saved. Uses the processor's reader and checks. */
@NullMarked
package dev.phrasebook.reload;

import org.jspecify.annotations.NullMarked;
