/**
 * Compiled catalogues: their file format, the table that joins the locales of a fallback chain, and
 * the validation of overrides. Uses the locale, message and rule packages.
 */
@NullMarked
package dev.phrasebook.internal.catalog;

import org.jspecify.annotations.NullMarked;
