package dev.phrasebook.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.chrono.JapaneseDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class DatesTest {
  private static final LocalDateTime TIME = LocalDateTime.of(2031, 4, 9, 14, 5);
  private static final LocalDate DAY = TIME.toLocalDate();

  private final RailsData rails = new RailsData();

  @Test
  void withoutRailsDataADateIsAsTheJdkShowsIt() {
    for (Locale locale : Locale.getAvailableLocales()) {
      if (locale.getLanguage().isEmpty() || !locale.getVariant().isEmpty()) {
        continue;
      }
      for (FormatStyle style : FormatStyle.values()) {
        String name =
            style == FormatStyle.MEDIUM ? "default" : style.name().toLowerCase(Locale.ROOT);
        assertThat(rails.formatter(locale.toLanguageTag(), "date(" + name + ")").format(DAY))
            .as("%s in %s", name, locale)
            .isEqualTo(DateTimeFormatter.ofLocalizedDate(style).withLocale(locale).format(DAY));
      }
    }
  }

  @Test
  void aDateLeavesOutTheTimeOfDay() throws ReflectiveOperationException {
    ValueFormatter date = rails.formatter("de", "date(long)");

    assertThat(date.format(TIME)).isEqualTo("9. April 2031");
    assertThat(date.format(Instant.parse("2031-04-09T23:59:00Z"))).isEqualTo("9. April 2031");
    assertThat(date.format(sql("Timestamp", TIME))).isEqualTo("9. April 2031");
    assertThat(date.format(sql("Date", DAY))).isEqualTo("9. April 2031");
  }

  @Test
  void aTimeShowsThePartsThatItsValueHas() throws ReflectiveOperationException {
    ValueFormatter time = rails.formatter("de", "time(short)");

    assertThat(time.format(sql("Timestamp", TIME))).isEqualTo("09.04.31, 14:05");
    assertThat(time.format(sql("Time", TIME.toLocalTime()))).isEqualTo("14:05");
    assertThat(time.format(DAY)).isEqualTo("09.04.31");
  }

  @Test
  void anotherCalendarKeepsItsEra() {
    ValueFormatter date = rails.formatter("ja", "date(long)");

    assertThat(date.format(DAY)).isEqualTo("2031年4月9日");
    assertThat(date.format(JapaneseDate.from(DAY))).isEqualTo("令和13年4月9日");
  }

  @Test
  void railsPatternsWinAndAnUnknownNameIsTheDefault() {
    rails.text("de", "date.formats.default", "%d/%m").text("en", "date.formats.month", "%B %Y");
    ValueFormatter month = rails.formatter("de", "date(month)");

    assertThat(month.format(YearMonth.of(2031, 3))).isEqualTo("März 2031");
    assertThat(month.format(YearMonth.of(2031, 5))).isEqualTo("Mai 2031");
    assertThat(rails.formatter("de", "date(nope)").format(TIME)).isEqualTo("09/04");
  }

  @Test
  void aBlankPatternOrNameFallsToTheNextSource() {
    rails
        .text("de", "date.formats.long", "")
        .text("de", "date.formats.short", "%A, %B")
        .items("de-AT", "date.day_names", "So", "Mo", "Di", "", "Do", "Fr", "Sa")
        .items("de", "date.day_names", "", "", "", "Wochenmitte", "", "", "")
        .items("de", "date.month_names", ",,,,,,,,,,,,".split(",", -1));

    assertThat(rails.formatter("de", "date(long)").format(DAY)).isEqualTo("9. April 2031");
    assertThat(rails.formatter("de-AT", "date(short)").format(DAY)).isEqualTo("Wochenmitte, April");
  }

  @Test
  void whatHasNoDateIsRefused() {
    ValueFormatter date = rails.formatter("en", "date");

    assertThat(date.format("2031-04-09")).isNull();
    assertThat(date.format(TIME.toLocalTime())).isNull();
    assertThat(date.format(Instant.MAX)).isNull();
  }

  /** The runtime's module does not read {@code java.sql}. */
  private static Object sql(String type, Object value) throws ReflectiveOperationException {
    return Class.forName("java.sql." + type)
        .getMethod("valueOf", value.getClass())
        .invoke(null, value);
  }
}
