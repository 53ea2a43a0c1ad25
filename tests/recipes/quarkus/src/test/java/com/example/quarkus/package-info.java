@Translations(path = "../locales")
package com.example.quarkus;

import dev.phrasebook.Translations;
