package dev.phrasebook.icu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Translations;
import java.time.Duration;
import java.time.MonthDay;
import java.util.List;
import org.junit.jupiter.api.Test;

@Translations(defaultLocale = "de")
class ShortNamesTest {
  @Test
  void localeFileNamesEachFormat() {
    var german = Messages.in("de");
    assertThat(german.seen(Duration.ofDays(-3), Duration.ofMinutes(65)))
        .isEqualTo("Gesehen vor 3 Tagen, Dauer: 1 Stunde, 5 Minuten");
    assertThat(german.tour(12.5, 2_500_000_000L)).isEqualTo("12,5 km, 2,5\u00a0Mrd. Aufrufe");
    assertThat(german.birthday(MonthDay.of(2, 29), List.of("Buch", "Ball")))
        .isEqualTo("Am 29. Februar: Buch oder Ball");
  }
}
