/** A library with texts of its own, which knows nothing of the application. */
@Translations
package com.example.billing;

import dev.phrasebook.Translations;
