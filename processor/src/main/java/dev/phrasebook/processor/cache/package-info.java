/**
 * Keeps what a build made of its locale files, for the next build to use if they are unchanged.
 * Nothing here knows a compiler, and no failure here fails a build.
 */
@NullMarked
package dev.phrasebook.processor.cache;

import org.jspecify.annotations.NullMarked;
