/**
 * What the stages hand to each other, and the values that the entry points return. Uses the
 * runtime's internal packages, and no compiler.
 */
@NullMarked
package dev.phrasebook.analysis.model;

import org.jspecify.annotations.NullMarked;
