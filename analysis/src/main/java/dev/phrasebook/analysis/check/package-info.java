/**
 * From trees to signatures, usable messages and findings. Uses the model, {@code work} and the
 * runtime's rules. Tools reach it through {@code Analysis}.
 */
@NullMarked
package dev.phrasebook.analysis.check;

import org.jspecify.annotations.NullMarked;
