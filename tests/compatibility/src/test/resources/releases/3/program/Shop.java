package com.example;

import dev.phrasebook.Html;
import dev.phrasebook.I18n;
import dev.phrasebook.Locales;
import dev.phrasebook.Overrides;
import dev.phrasebook.Phrase;
import dev.phrasebook.Translations;
import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A program written against the release. Each public method's results are recorded. */
@Translations(path = "locales", templates = "templates", className = "Messages")
public final class Shop {
  public static List<Object> typedCalls() {
    return List.of(
        Messages.title(),
        Messages.greeting("Ada", "awake"),
        Messages.receipt(42, new BigDecimal("3.455"), "tea"),
        Messages.range(1, 9, "kg"),
        Messages.wide(1, 2, 3, 4),
        Messages.inbox().unread(0),
        Messages.inbox().unread(1),
        Messages.inbox().unread(new BigDecimal("1.0")),
        Messages.inbox().from(2, "Ada"),
        Messages.says(Messages.SaysGender.FEMALE, "hi"),
        Messages.owns(Messages.OwnsGender.OTHER, 3),
        Messages.steps("sencha"),
        Messages.heading(),
        Messages.mail().unread(5),
        Messages.welcomeHtml("<Ada>"),
        Messages.welcomeHtml(Html.trusted("<u>Ada</u>")),
        Messages.tipsHtml("a & b"),
        Messages.in("de").invoice(new BigDecimal("1234.5"), LocalDate.of(2031, 4, 9)),
        Messages.place(22),
        Messages.errorText(),
        Messages.error()._404("/tea"),
        Messages.won(3, "Ada"),
        Messages.open(DayOfWeek.SUNDAY, 18),
        Messages.in("de").open(DayOfWeek.MONDAY, 18),
        Messages.summary(1),
        Messages.in("de").summary(2),
        Messages.in("de").motto(),
        phrase().in(Locale.GERMAN),
        Messages.new_(),
        Messages.lineItem(),
        Messages._404(),
        Messages.in("de").greeting("Ada", "Wach"),
        Messages.in("de").range(1, 9, "kg"),
        Messages.in("de").says(Messages.SaysGender.FEMALE, "hi"),
        Messages.in(Locale.GERMANY).heading(),
        Messages.in("ru").inbox().unread(21),
        Messages.in("ru").inbox().unread(5),
        I18n.withLocale(Locale.GERMAN, () -> Messages.steps("Sencha")));
  }

  /** It is recorded in its serialized form. */
  public static Phrase phrase() {
    return Messages.later(m -> m.greeting("Ada", Messages.later(inner -> inner.inbox().unread(2))));
  }

  public static List<Object> lookups() {
    Translator english = Messages.translator();
    Translator german = english.in(Locale.GERMAN);
    return List.of(
        german.translate("heading"),
        german.translate("imprint", Map.of("owner", "Ada")),
        german.scope("inbox").translate("unread", Map.of("count", 3)),
        english.translate("owns", Map.of("gender", "female", "count", 1)),
        english.translate("steps.0"),
        english.lookup("steps").with("tea", "sencha").list(),
        english.lookup("welcome_html").with("name", "<Ada>").html(),
        english.lookup("greeting").template().orElseThrow(),
        english.lookup("range").parameters(),
        english.lookup("won").positions(),
        english.lookup("absent").orKey("title").text(),
        english.exists("absent"));
  }

  public static List<Object> settings() {
    Locales locales = Messages.translator().locales();
    Locale pirate = locales.find("pirate").orElseThrow();
    return List.of(
        locales.defaultLocale(),
        locales.available(),
        locales.fallbacks(pirate),
        locales.name(pirate),
        locales.isRightToLeft(pirate),
        Messages.in(pirate).new_(),
        Messages.in(pirate).inbox().unread(2),
        Messages.in(pirate).title());
  }

  public static List<Object> overrides() {
    Overrides overrides = Messages.translator().overrides();
    overrides.put(
        Wording.of(Locale.GERMAN, "greeting", "Moin %{name}"),
        Wording.of(Locale.GERMAN, "inbox.unread", Map.of("one", "Eine Karte", "other", "%{count} Karten")));
    String typed = Messages.in("de").greeting("Ada", "Wach");
    overrides.put(Wording.of(Locale.GERMAN, "greeting", Map.of()));
    return List.of(
        typed,
        Messages.in("de").greeting("Ada", "Wach"),
        Messages.in("de").inbox().unread(2),
        Messages.in("de").translator().translate("inbox.unread", Map.of("count", 1)),
        overrides.check(Wording.of(Locale.GERMAN, "motto", "<script>x()</script>")).isEmpty(),
        overrides.check(Wording.of(Locale.GERMAN, "greeting", "%{stranger}")).isEmpty());
  }
}
