/** A small shop that shows request locales, formats, translated records and the editor. */
@Translations
@NullMarked
package com.example.shop;

import dev.phrasebook.Translations;
import org.jspecify.annotations.NullMarked;
