/** The page at {@code /phrasebook}, on which people edit overrides. It needs no script. */
@NullMarked
package dev.phrasebook.spring.editor;

import org.jspecify.annotations.NullMarked;
