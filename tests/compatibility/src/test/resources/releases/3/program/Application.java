package com.example.app;

import com.example.Messages;
import dev.phrasebook.Translations;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/** Rewords the shop as it would a library. Its results are recorded. */
@Translations(path = "reworded", extending = Messages.class)
public final class Application {
  public static List<Object> reworded() {
    return List.of(
        Messages.title(),
        Messages.heading(),
        Messages.summary(2),
        Messages.invoice(new BigDecimal("1234.5"), LocalDate.of(2031, 4, 9)),
        Messages.steps("sencha"),
        Messages.new_(),
        Messages.in("de").title(),
        Messages.in("fr").greeting("Ada", "debout"),
        Messages.in("fr").says(Messages.SaysGender.FEMALE, "oui"),
        Messages.in("fr").translator().translate("slogan"),
        Messages.translator().locales().name(Locale.FRENCH));
  }
}
