/**
 * Reads an application's files: its Java with the compiler, and the rest as text. Start at {@code
 * ProjectSources}, and at {@code SourceRename} for the edits that a renamed key needs.
 */
@NullMarked
package dev.phrasebook.cli.sources;

import org.jspecify.annotations.NullMarked;
