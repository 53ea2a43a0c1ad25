/** The commands. They parse options and print; the packages below do the work. */
@NullMarked
package dev.phrasebook.cli;

import org.jspecify.annotations.NullMarked;
