/** The files that go to translators and come back, and the review of what came back. */
@NullMarked
package dev.phrasebook.cli.exchange;

import org.jspecify.annotations.NullMarked;
