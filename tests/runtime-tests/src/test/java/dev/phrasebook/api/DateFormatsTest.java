package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Formats;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateFormatsTest {
  private static final String YAML =
      """
      en:
        date:
          formats: {default: "%Y-%m-%d", long: "%B %d, %Y", blog: "%-d. %B"}
          month_names: [~, January, February, English March, April, May, June, July, August, September, October, November, December]
        time:
          formats: {default: "%d %b %H:%M %z"}
      de:
        date:
          formats: {long: "%A, %e. %B"}
          day_names: [So, Mo, Dienstag, Mi, Do, Fr, Sa]
          month_names: [Jänner, Feber, Lenz, d, e, f, g, h, i, j, k, l]
        time: {am: vorm., pm: nachm.}
      """;
  private static final ZonedDateTime TIME =
      ZonedDateTime.parse("2024-03-05T07:08:09.012345+05:30[Asia/Kolkata]");
  private static final LocalDate DATE = TIME.toLocalDate();

  private final Project project = new Project();
  @RegisterExtension final Problems problems = new Problems();

  private Formats in(String locale) {
    return project.translator(locale, YAML).formats();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      %Y %C %y %m %d [%e] %j             | 2024 20 24 03 05 [ 5] 065
      %H [%k] %I [%l] %M %S %p %P        | 07 [ 7] 07 [ 7] 08 09 AM am
      %L %N %6N %12N                     | 012 012345000 012345 012345000000
      %z %:z %::z %:::z %Z               | +0530 +05:30 +05:30:00 +05:30 IST
      %a %A %b %h %u %w                  | Tue Tuesday Mar Mar 2 2
      %G %g %V %U %W %s %Q               | 2024 24 10 09 10 1709602689 1709602689012
      %c                                 | Tue Mar  5 07:08:09 2024
      %D %F [%v] %T %R %r                | 03/05/24 2024-03-05 [ 5-MAR-2024] 07:08:09 07:08 07:08:09 AM
      %-d [%_m] %0e %^a %#p [%10A] %06Y  | 5 [ 3] 05 TUE am [   Tuesday] 002024
      %-z [%-6R]                         | +0530 [ 07:08]
      %Ey %Od 100%% %J $1 %              | 24 05 100% %J $1 %
      """)
  void strftimeHasRubysDirectives(String pattern, String text) {
    assertThat(in("en").strftime(TIME, pattern)).isEqualTo(text);
  }

  @Test
  void namesAreTranslated() {
    assertThat(in("de-AT").localize(DATE, "long")).isEqualTo("Dienstag,  5. Lenz");
    assertThat(in("de").strftime(TIME, "%^B %P")).isEqualTo("LENZ vorm.");
  }

  @Test
  void aSpareItemAtTheEndShiftsNoDay() {
    String yaml = "en: {date: {day_names: [Su, Mo, Tu, We, Th, Fr, Sa, Su]}}";
    assertThat(project.translator("en", yaml).formats().strftime(DATE, "%A")).isEqualTo("Tu");
  }

  @Test
  void aLanguageWithoutDataUsesTheJdksAndNeverTheDefaultLocales() {
    assertThat(in("fr").localize(DATE, "long")).isEqualTo("5 mars 2024");
    assertThat(in("de").localize(TIME.toLocalDateTime(), "short")).isEqualTo("05.03.24, 07:08");
    assertThat(in("ru").localize(DATE, "blog")).isEqualTo("5. марта");
    assertThat(in("ru").strftime(DATE, "%B")).isEqualTo("март");
  }

  @Test
  void aMadeUpLocaleFallsBack() {
    assertThat(in("pirate").localize(DATE, "long")).isEqualTo("English March 05, 2024");
  }

  @Test
  void everyKindOfValueHasAText() {
    Formats formats = in("en");

    assertThat(formats.localize(TIME.toInstant())).isEqualTo("05 Mar 01:38 +0000");
    assertThat(formats.zone(ZoneId.of("America/New_York")).localize(TIME))
        .isEqualTo("04 Mar 20:38 -0500");
    assertThat(formats.localize(TIME.toLocalDateTime())).isEqualTo("05 Mar 07:08");
    assertThat(in("de").localize(TIME.toLocalTime())).isEqualTo("07:08:09");
    assertThat(formats.localize(TIME.toLocalTime())).startsWith("7:08:09");
    assertThat(formats.localize(YearMonth.from(DATE))).isEqualTo("2024-03");
  }

  @Test
  void anUnknownFormatIsReportedAndGivesTheDefaultOne() {
    assertThat(in("en").localize(DATE, "tiny")).isEqualTo("2024-03-05");
    assertThat(problems.faults()).containsExactly("en.date.formats.tiny has no text");
  }
}
