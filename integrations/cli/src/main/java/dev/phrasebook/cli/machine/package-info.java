/** Asks a language model for translations. Uses {@code exchange}, and writes no file. */
@NullMarked
package dev.phrasebook.cli.machine;

import org.jspecify.annotations.NullMarked;
