/** Locale tags, CLDR's tables, plural rules and the order of fallback. Uses only the JDK. */
@NullMarked
package dev.phrasebook.internal.locale;

import org.jspecify.annotations.NullMarked;
