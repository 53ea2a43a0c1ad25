/** Makes findings of the keys that a module's Java and templates use. */
@NullMarked
package dev.phrasebook.processor.check;

import org.jspecify.annotations.NullMarked;
