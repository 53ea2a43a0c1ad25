package dev.phrasebook.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.MessageFormat;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutoFormatterTest {
  private static final LocalDateTime TIME = LocalDateTime.of(2031, 4, 9, 14, 5);
  private static final Date DATE = Date.from(TIME.atZone(ZoneId.systemDefault()).toInstant());

  private final RailsData rails = new RailsData().text("de", "number.format.delimiter", "'");

  @Test
  void agreesWithMessageFormatInEveryLocaleOfTheJdk() {
    List<Object> values =
        List.of(
            0,
            1234,
            -1234567L,
            Long.MAX_VALUE,
            1234.5675,
            0.1f,
            Double.NaN,
            new BigDecimal("1.2345"),
            BigInteger.TEN.pow(30),
            DATE);
    for (Locale locale : Locale.getAvailableLocales()) {
      if (!locale.getLanguage().isEmpty() && locale.getVariant().isEmpty()) {
        ValueFormatter auto = rails.formatter(locale.toLanguageTag(), "auto");
        MessageFormat jdk = new MessageFormat("{0}", locale);
        for (Object value : values) {
          assertThat(auto.format(value))
              .as("%s in %s", value, locale)
              .isEqualTo(jdk.format(new Object[] {value}));
        }
      }
    }
  }

  @Test
  void theFormFollowsTheDigitsThatAreShown() {
    ValueFormatter auto = rails.formatter("en", "auto");

    new Random(1)
        .ints(2000, -30_000, 30_000)
        .mapToDouble(digits -> digits / 10_000.0)
        .filter(value -> Math.abs(value) > 0.001)
        .forEach(value -> assertThat(auto.shown(value)).hasToString(auto.format(value)));
    assertThat(auto.shown(new BigDecimal("1.00"))).isEqualTo(BigDecimal.ONE);
  }

  @Test
  void javaTimeHasTheStyleOfADate() {
    ValueFormatter auto = rails.formatter("de", "auto");

    assertThat(auto.format(TIME)).isEqualTo(auto.format(DATE));
    assertThat(auto.format(LocalDate.from(TIME))).isEqualTo("09.04.31");
  }

  @Test
  void theRestIsLeftToBeText() {
    assertThat(rails.formatter("de", "auto").format("007")).isNull();
    assertThat(rails.formatter("de", "auto").format(DayOfWeek.MONDAY)).isNull();
  }

  @Test
  void threadsShareAFormatter() {
    ValueFormatter auto = rails.formatter("en", "auto");

    assertThat(
            IntStream.range(0, 20_000)
                .parallel()
                .filter(i -> !(i % 1000 + ".5").equals(auto.format(i % 1000 + 0.5))))
        .isEmpty();
  }
}
