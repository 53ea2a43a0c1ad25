/** From a checked catalogue to its compiled files. */
@NullMarked
package dev.phrasebook.processor.write;

import org.jspecify.annotations.NullMarked;
