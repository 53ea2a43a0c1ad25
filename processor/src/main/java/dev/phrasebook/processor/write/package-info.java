/** From a checked catalogue to Java source and catalogue files. Uses JavaPoet and the model. */
@NullMarked
package dev.phrasebook.processor.write;

import org.jspecify.annotations.NullMarked;
