/** An application that has a catalogue to override. */
@Translations
package com.example.app;

import dev.phrasebook.Translations;
