/** Formats that need CLDR's data, on ICU4J. Uses the runtime for the reader's time zone alone. */
@NullMarked
package dev.phrasebook.icu;

import org.jspecify.annotations.NullMarked;
