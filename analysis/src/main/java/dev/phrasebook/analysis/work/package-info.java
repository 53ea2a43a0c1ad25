/** Shares the work on files and locales among threads. Uses nothing else of this module. */
@NullMarked
package dev.phrasebook.analysis.work;

import org.jspecify.annotations.NullMarked;
