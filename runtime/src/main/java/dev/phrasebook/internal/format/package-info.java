/**
 * Dates, numbers, lists and transliteration as Rails has them, read from a catalogue's tables, and
 * the formatters of arguments. Uses the catalog, message and locale packages.
 */
@NullMarked
package dev.phrasebook.internal.format;

import org.jspecify.annotations.NullMarked;
