/** What the stages hand to each other. Uses the runtime's internal packages, and no compiler. */
@NullMarked
package dev.phrasebook.processor.model;

import org.jspecify.annotations.NullMarked;
