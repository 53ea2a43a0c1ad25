/**
 * Works out changes to locale files that leave all else in them as it was, and proves each by
 * reading a copy back. The caller writes the result. Start at {@code MessageUpdate}, {@code
 * KeyRename}, {@code PlaceholderRename} or {@code KeyRemoval}, and for a new file at {@code
 * YamlWriter}. Uses every other package of this module, and none uses it.
 */
@NullMarked
package dev.phrasebook.analysis.edit;

import org.jspecify.annotations.NullMarked;
