/**
 * Keeps what a build made of its locale files and templates, for the next build to use: all of it
 * if they are unchanged, and else the parts that the change leaves alone. Nothing here knows a
 * compiler, and no failure here fails a build.
 */
@NullMarked
package dev.phrasebook.processor.cache;

import org.jspecify.annotations.NullMarked;
