/**
 * Works out changes to locale files that leave all else in them as it was, and proves each by
 * reading a copy back. The caller writes the result. Start at {@code MessageUpdate}, {@code
 * KeyRename}, {@code PlaceholderRename} or {@code KeyRemoval}; the last three work on {@code
 * Catalogs}. No other package of the tool may use the YAML reader's nodes.
 */
@NullMarked
package dev.phrasebook.cli.edit;

import org.jspecify.annotations.NullMarked;
