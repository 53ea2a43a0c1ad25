/**
 * From trees to signatures, usable messages and findings. Uses the model and the runtime's rules.
 */
@NullMarked
package dev.phrasebook.processor.check;

import org.jspecify.annotations.NullMarked;
