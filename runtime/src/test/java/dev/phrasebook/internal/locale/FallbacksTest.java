package dev.phrasebook.internal.locale;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FallbacksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      de-AT       | de de-CH fr                | de de-CH en
      DE_ch       | de de-CH                   | de-CH de en
      es-MX       | es es-419 es-AR            | es-419 es es-AR en
      pt          | pt-AO pt-BR pt-PT          | pt-BR pt-AO pt-PT en
      pt-AO       | pt pt-BR pt-PT             | pt-PT pt pt-BR en
      zh-HK       | zh zh-CN zh-TW             | zh-TW en
      zh-MO       | zh-CN zh-HK zh-TW          | zh-HK zh-TW en
      zh-Hans-SG  | zh-CN zh-TW zh-YUE         | zh-CN en
      zh-YUE      | zh-CN zh-HK zh-YUE         | zh-YUE zh-HK en
      yue         | zh-CN zh-YUE               | zh-YUE en
      sr-Latn     | sr                         | en
      sr-ME       | sr sr-Latn                 | sr-Latn en
      kk          | kk-cyrl                    | kk-cyrl en
      be-Tarask   | be be-Tarask               | be-Tarask be en
      iw          | he                         | he en
      id          | in                         | in en
      no          | nb nn                      | nb en
      nb-NO       | nb no                      | nb no en
      no-NO       | nb no                      | no nb en
      en-GB       | en-AU en-pirate            | en en-AU
      de-u-co-phonebk | de                     | de en
      pirate      | de pirate                  | pirate en
      xx-YY       | de                         | en
      ''          | de                         | en
      '--|../x'   | de                         | en
      """)
  void goesFromTheLocaleThroughItsRelativesToTheDefault(
      String requested, String locales, String chain) {
    LocaleSettings settings = LocaleSettings.of(Tag.of("en")).withLocales(tags("en " + locales));

    assertThat(Fallbacks.chain(Tag.of(requested), settings)).isEqualTo(tags(chain));
  }

  @Test
  void aPrivateLocaleServesOnlyThoseWhoAskForIt() {
    List<Tag> locales = List.of(Tag.of("en-x-pseudo"), Tag.of("en-US"));

    assertThat(Fallbacks.family(Tag.of("en"), locales, Tag.of("de")))
        .containsExactly(Tag.of("en-US"));
    assertThat(Fallbacks.family(Tag.of("en-x-pseudo"), locales, Tag.of("de"))).isEqualTo(locales);
  }

  @Test
  void configuredFallbacksComeBeforeParentsAndMayFormACircle() {
    LocaleSettings settings =
        new LocaleSettings(
            Tag.of("en"),
            tags("ca ca-AD en es fr fr-CH"),
            List.of(),
            Map.of(Tag.of("ca-AD"), tags("fr-CH"), Tag.of("fr-CH"), tags("ca-AD")),
            tags("es"),
            Map.of(),
            List.of(),
            Set.of());

    assertThat(Fallbacks.chain(Tag.of("ca-AD"), settings))
        .isEqualTo(tags("ca-AD fr-CH ca fr es en"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "en",
        "pt-BR",
        "zh-YUE",
        "de-moo",
        "pirate",
        "sr-Latn-RS",
        "be-Tarask",
        "en_1337",
        "es-419",
        "buccaneering"
      })
  void aTagSurvivesBeingALocale(String name) {
    assertThat(Tag.of(Tag.of(name).toLocale())).isEqualTo(Tag.of(name));
  }

  private static List<Tag> tags(String names) {
    return Stream.of(names.split(" ")).map(Tag::of).toList();
  }
}
