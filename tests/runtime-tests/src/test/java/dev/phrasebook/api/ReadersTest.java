package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Catalog;
import dev.phrasebook.I18n;
import dev.phrasebook.Translator;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What differs from reader to reader within one language: zone, digits and region. */
class ReadersTest {
  private static final ZoneId LOS_ANGELES = ZoneId.of("America/Los_Angeles");
  private static final Instant NIGHT = Instant.parse("2031-04-10T02:00:00Z");

  @RegisterExtension final Problems problems = new Problems();

  private final Catalog catalog =
      new Project()
          .file(
              "all.yml",
              """
              en:
                # @format at: date(long)
                day: "%{at}"
                echo: "%{name}, %{name}"
                # @format at: time(long)
                moment: "%{at}"
                # @format a: auto, b: number, c: percent, d: currency(EUR), e: date(short)
                values: "%{a} %{b} %{c} %{d} %{e}"
              en-GB: {echo: "%{name}!"}
              es: {echo: "%{name}!"}
              es-MX: {echo: "%{name}!"}
              pt-BR: {echo: "%{name}!"}
              pt-PT: {echo: "%{name}!"}
              """)
          .catalog(new ArrayList<>());
  private final Translator english = catalog.in("en").translator();

  private String show(String key, Object at) {
    return english.translate(key, Map.of("at", at));
  }

  @Test
  void anInstantIsInTheReadersZoneAndElseInUtc() {
    assertThat(I18n.withZone(LOS_ANGELES, () -> show("day", NIGHT))).isEqualTo("April 9, 2031");
    assertThat(I18n.withZone(LOS_ANGELES, () -> show("moment", NIGHT))).endsWith("PDT");
    assertThat(I18n.withZone(LOS_ANGELES, () -> english.formats().localize(NIGHT, "long")))
        .startsWith("April 9, 2031");
    assertThat(show("moment", NIGHT)).startsWith("April 10, 2031").endsWith("UTC");
  }

  @Test
  void aValueWithAZoneKeepsIt() {
    ZonedDateTime berlin = NIGHT.atZone(ZoneId.of("Europe/Berlin"));
    assertThat(I18n.withZone(LOS_ANGELES, () -> show("moment", berlin)))
        .startsWith("April 10, 2031")
        .endsWith("CEST");
  }

  @Test
  void aCapturedTaskHasItsSubmittersZoneAndLeavesTheThreadAlone() throws Exception {
    Callable<String> day = () -> show("day", NIGHT);
    Callable<String> zoned = I18n.withZone(LOS_ANGELES, () -> I18n.capture(day));

    assertThat(zoned.call()).isEqualTo("April 9, 2031");
    assertThat(day.call()).isEqualTo("April 10, 2031");
  }

  @Test
  void namedDigitsAreInEveryFormat() {
    Map<String, Object> values =
        Map.of("a", 12, "b", -12, "c", 0.12, "d", 12, "e", LocalDate.of(2031, 4, 9));

    assertThat(in("fa-u-nu-arabext").translate("values", values))
        .contains("۱۲")
        .doesNotContainPattern("[0-9]");
    assertThat(in("fa-u-nu-latn").translate("values", values))
        .contains("12")
        .doesNotContainPattern("[۰-۹]");
  }

  private Translator in(String tag) {
    return catalog.in(Locale.forLanguageTag(tag)).translator();
  }

  @ParameterizedTest
  @CsvSource({
    "en-NZ, en-GB",
    "en-IN, en-GB",
    "en-PR, en",
    "es-AR, es-MX",
    "es-GQ, es",
    "pt-AO, pt-PT",
    "pt, pt-BR"
  })
  void aRegionGetsItsNearestNeighbour(String wanted, String best) {
    assertThat(english.locales().bestMatch(wanted).toLanguageTag()).isEqualTo(best);
  }

  @Test
  void aTypedCallAsksASupplierOnce() {
    AtomicInteger asked = new AtomicInteger();
    Supplier<String> name = () -> "Kim" + asked.incrementAndGet();

    assertThat(catalog.in("en").text(1, name)).isEqualTo("Kim1, Kim1");
  }

  @Test
  void aValueOfTheWrongKindIsNamedAsSuch() {
    assertThat(show("day", LocalTime.NOON)).isEqualTo("12:00");
    assertThat(problems.faults())
        .singleElement()
        .asString()
        .contains("cannot show at as date(long)", "another kind");
  }
}
