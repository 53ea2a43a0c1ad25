/** Learns a project's catalogues from its {@code @Translations}, for the build and the tool. */
@NullMarked
package dev.phrasebook.code.project;

import org.jspecify.annotations.NullMarked;
