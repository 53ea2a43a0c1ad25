/**
 * The commands. They parse options and print; the packages below and the entry points of {@code
 * analysis} do the work.
 */
@NullMarked
package dev.phrasebook.cli;

import org.jspecify.annotations.NullMarked;
