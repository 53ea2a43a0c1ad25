/**
 * What changes while a program runs: each thread's current locale, and each catalogue's present
 * snapshot and views. Uses the catalog and locale packages.
 */
@NullMarked
package dev.phrasebook.internal.state;

import org.jspecify.annotations.NullMarked;
