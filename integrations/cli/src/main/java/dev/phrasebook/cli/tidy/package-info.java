/** Decides what renaming and pruning change in a whole folder. Package yaml edits the files. */
@NullMarked
package dev.phrasebook.cli.tidy;

import org.jspecify.annotations.NullMarked;
