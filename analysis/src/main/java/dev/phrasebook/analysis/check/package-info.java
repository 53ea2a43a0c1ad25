/**
 * From trees to signatures, usable messages and findings. Uses the model and the runtime's rules.
 */
@NullMarked
package dev.phrasebook.analysis.check;

import org.jspecify.annotations.NullMarked;
