package com.example.billing;

import java.util.Locale;

/** What a customer has to pay for. */
public record Invoice(int number, int items) {
  /** Returns the invoice in one line. */
  public String summary(Locale locale) {
    Messages.In messages = Messages.in(locale);
    return messages.title(number) + ": " + messages.items(items);
  }
}
