/** Turns an application's lookups by key into typed calls, where that changes no behaviour. */
@NullMarked
package dev.phrasebook.cli.adopt;

import org.jspecify.annotations.NullMarked;
