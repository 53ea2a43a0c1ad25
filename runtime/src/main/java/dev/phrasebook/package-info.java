/**
 * Phrasebook's public API. Start with {@link dev.phrasebook.Translations}, which generates the
 * class that you call, and {@link dev.phrasebook.I18n}, which sets the current locale.
 *
 * <p>The classes here that do work are faces over internal packages. Those use nothing of this
 * package but its values, exceptions and interfaces.
 */
@NullMarked
package dev.phrasebook;

import org.jspecify.annotations.NullMarked;
