/**
 * Reads markup as browsers do, to find its text and what could harm a page. Uses the message
 * package.
 */
@NullMarked
package dev.phrasebook.internal.html;

import org.jspecify.annotations.NullMarked;
