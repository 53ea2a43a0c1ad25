package com.example.billing;

import dev.phrasebook.Translations;

/** A library, which no test application configures. */
@Translations(path = "billing", className = "Texts")
final class Billing {
  private Billing() {}
}
