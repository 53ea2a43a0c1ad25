/**
 * One request for text, by number or by key: it picks the case and form, supplies the arguments and
 * reports what goes wrong. Uses the catalog, message, locale and problem packages.
 */
@NullMarked
package dev.phrasebook.internal.call;

import org.jspecify.annotations.NullMarked;
