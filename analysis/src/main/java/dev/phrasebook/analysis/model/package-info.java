/** What the stages hand to each other. Uses the runtime's internal packages, and no compiler. */
@NullMarked
package dev.phrasebook.analysis.model;

import org.jspecify.annotations.NullMarked;
