@Translations(path = "../locales")
package com.example.webflux;

import dev.phrasebook.Translations;
