/** Takes each problem to the application's listeners and handler. Uses the log package. */
@NullMarked
package dev.phrasebook.internal.problem;

import org.jspecify.annotations.NullMarked;
