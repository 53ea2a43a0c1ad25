@Translations(path = "../locales")
package com.example.micronaut;

import dev.phrasebook.Translations;
