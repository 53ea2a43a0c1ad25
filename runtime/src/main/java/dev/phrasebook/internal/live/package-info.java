/**
 * Follows backends, and turns what they hold into snapshots of a catalogue. Uses the catalog,
 * message, locale and log packages, and the interfaces and records that backends implement.
 */
@NullMarked
package dev.phrasebook.internal.live;

import org.jspecify.annotations.NullMarked;
