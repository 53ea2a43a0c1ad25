/**
 * Phrasebook's public API. Start with {@link dev.phrasebook.Translations}, which generates the
 * class that you call, and {@link dev.phrasebook.I18n}, which sets the current locale.
 */
@NullMarked
package dev.phrasebook;

import org.jspecify.annotations.NullMarked;
