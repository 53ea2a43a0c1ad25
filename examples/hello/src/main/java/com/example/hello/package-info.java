/** The smallest use of Phrasebook. The annotation generates {@code Messages} in this package. */
@Translations
package com.example.hello;

import dev.phrasebook.Translations;
