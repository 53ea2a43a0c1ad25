/**
 * Parsed messages and their signatures: placeholder syntax, sprintf formats, and the choice of a
 * plural form or a select case. Uses the locale package.
 */
@NullMarked
package dev.phrasebook.internal.message;

import org.jspecify.annotations.NullMarked;
