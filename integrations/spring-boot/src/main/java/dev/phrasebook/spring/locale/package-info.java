/** Finds the locale of a request, makes it the current one, and keeps it in links. */
@NullMarked
package dev.phrasebook.spring.locale;

import org.jspecify.annotations.NullMarked;
