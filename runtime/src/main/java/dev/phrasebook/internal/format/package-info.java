/** Dates, numbers, lists and transliteration as Rails has them. It reads a catalogue's tables. */
@NullMarked
package dev.phrasebook.internal.format;

import org.jspecify.annotations.NullMarked;
