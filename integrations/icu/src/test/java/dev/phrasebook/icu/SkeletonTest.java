package dev.phrasebook.icu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.I18n;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SkeletonTest {
  private static final LocalDate DAY = LocalDate.of(2031, 11, 3);

  private static String german(TemporalAccessor value, String skeleton) {
    return IcuFormats.skeleton(value, Locale.GERMAN, skeleton);
  }

  @Test
  void showsWholeAndPartialValues() {
    assertThat(german(DAY, "MMMMd")).isEqualTo("3. November");
    assertThat(german(MonthDay.of(2, 29), "MMMMd")).isEqualTo("29. Februar");
    assertThat(german(YearMonth.of(2031, 2), "yMMMM")).isEqualTo("Februar 2031");
    assertThat(german(Year.of(2031), "y")).isEqualTo("2031");
    assertThat(german(LocalTime.of(14, 5), "jm")).isEqualTo("14:05");
    assertThat(german(DAY.atTime(14, 5), "yMdjm")).isEqualTo("3.11.2031, 14:05");
  }

  @Test
  void calendarIsGregorianInEveryYearAndLocale() {
    assertThat(german(LocalDate.of(1582, 10, 10), "yMd")).isEqualTo("10.10.1582");
    assertThat(german(LocalDate.of(1000, 1, 1), "yMd")).isEqualTo("1.1.1000");
    assertThat(german(Year.of(0), "Gy")).isEqualTo("1 v. Chr.");
    for (String tag : List.of("th-TH", "fa", "ja-JP-u-ca-japanese")) {
      assertThat(IcuFormats.skeleton(DAY, Locale.forLanguageTag(tag), "y")).contains("2031");
    }
  }

  @Test
  void yearBeyondIcuIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> german(Year.of(9_000_000), "y"));
    assertThatIllegalArgumentException().isThrownBy(() -> german(LocalDate.MAX, "y"));
  }

  @Test
  void instantIsInTheReadersZone() {
    Instant at = Instant.parse("2031-04-09T07:30:00Z");
    assertThat(german(at, "jmz")).isEqualTo("07:30 UTC");
    assertThat(I18n.withZone(ZoneId.of("Asia/Tokyo"), () -> german(at, "jm"))).isEqualTo("16:30");
  }

  @Test
  void zonedValueKeepsItsZone() {
    assertThat(german(ZonedDateTime.parse("2031-07-01T09:00+02:00[Europe/Berlin]"), "jmz"))
        .isEqualTo("09:00 MESZ");
    assertThat(german(OffsetDateTime.parse("2031-07-01T09:00-03:30"), "jmz"))
        .isEqualTo("09:00 GMT-3:30");
    assertThat(german(OffsetDateTime.parse("2031-07-01T09:00Z"), "jmz")).isEqualTo("09:00 UTC");
  }

  @Test
  void everyZoneShowsTheClockOfTheJdk() {
    for (String id : ZoneId.getAvailableZoneIds()) {
      for (int year : new int[] {1500, 1930, 2031}) {
        ZonedDateTime noon = LocalDateTime.of(year, 7, 1, 12, 0).atZone(ZoneId.of(id));
        assertThat(german(noon, "HmsZ")).as("%s", noon).startsWith("12:00:00");
      }
    }
  }

  @Test
  void missingFieldIsNotMadeUp() {
    assertLacks(MonthDay.of(2, 29), "yMd");
    assertLacks(MonthDay.of(2, 29), "MMMEd");
    assertLacks(YearMonth.of(2031, 2), "MMMd");
    assertLacks(Year.of(2031), "yQQQ");
    assertLacks(DAY, "jm");
    assertLacks(LocalTime.NOON, "Md");
    assertLacks(DAY.atTime(14, 5), "jmz");
  }

  private static void assertLacks(TemporalAccessor value, String skeleton) {
    assertThatThrownBy(() -> german(value, skeleton))
        .isInstanceOf(DateTimeException.class)
        .hasMessageContainingAll(skeleton, value + " lacks");
  }

  @Test
  void patternIsNoSkeleton() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> german(DAY, "dd.MM"))
        .withMessage("The skeleton dd.MM has '.', which names no field.");
    assertThatIllegalArgumentException().isThrownBy(() -> german(DAY, ""));
  }

  @Test
  void threadsShareAFormatter() {
    IntStream.range(1000, 9000)
        .parallel()
        .forEach(year -> assertThat(german(Year.of(year), "y")).isEqualTo(String.valueOf(year)));
  }
}
