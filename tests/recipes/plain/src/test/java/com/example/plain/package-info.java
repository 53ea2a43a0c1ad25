@Translations(path = "../locales")
package com.example.plain;

import dev.phrasebook.Translations;
