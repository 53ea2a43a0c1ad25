/** Reads markup as browsers do, and finds what could harm a page. Uses the message package. */
@NullMarked
package dev.phrasebook.internal.html;

import org.jspecify.annotations.NullMarked;
