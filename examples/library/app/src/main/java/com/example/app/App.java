package com.example.app;

import com.example.billing.Invoice;
import java.util.List;
import java.util.Locale;

/** Prints one of the library's invoices in three languages. */
public final class App {
  private App() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    for (Locale locale : List.of(Locale.ENGLISH, Locale.GERMAN, Locale.FRENCH)) {
      System.out.println(new Invoice(7, 3).summary(locale));
    }
  }
}
