/**
 * Parsed messages and their signatures: placeholder syntax, sprintf formats, the choice of a plural
 * form or a select case, and the inference of parameters. Uses the locale package.
 */
@NullMarked
package dev.phrasebook.internal.message;

import org.jspecify.annotations.NullMarked;
