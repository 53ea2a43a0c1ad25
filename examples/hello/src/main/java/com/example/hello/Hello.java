package com.example.hello;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.I18n;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/** Greets in four languages. */
public final class Hello {
  private static final PrintStream OUT = new PrintStream(System.out, true, UTF_8);

  private Hello() {}

  public static void main(String[] args) {
    OUT.println(Messages.greeting("Carla", "taciturn"));
    OUT.println(Messages.in(Locale.GERMAN).greeting("Carla", "wortkarg"));

    // There is no file for Austria, so de-AT falls back to de.
    for (String tag : List.of("en", "de-AT", "ru", "ar")) {
      OUT.println();
      I18n.withLocale(Locale.forLanguageTag(tag), Hello::showInbox);
    }
  }

  private static void showInbox() {
    for (int count : new int[] {0, 1, 2, 5, 21}) {
      OUT.println(Messages.inbox().unread(count));
    }
    OUT.println(Messages.invoice(new BigDecimal("1234.50"), LocalDate.of(2031, 4, 9)));
    OUT.println(Messages.visit(22));
    OUT.println(Messages.farewell()); // Arabic lacks this one, and falls back to English.
  }
}
