/**
 * Compiled catalogues: their file format, and the table that joins the locales of a fallback chain.
 * Uses the other internal packages.
 */
@NullMarked
package dev.phrasebook.internal.catalog;

import org.jspecify.annotations.NullMarked;
