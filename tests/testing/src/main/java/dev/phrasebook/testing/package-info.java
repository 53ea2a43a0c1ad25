/** Real programs for tests to run against, on loopback. No product module depends on this. */
@NullMarked
package dev.phrasebook.testing;

import org.jspecify.annotations.NullMarked;
