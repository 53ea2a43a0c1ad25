/** Turns other systems' catalogues into locale files. One class reads each system. */
@NullMarked
package dev.phrasebook.cli.convert;

import org.jspecify.annotations.NullMarked;
