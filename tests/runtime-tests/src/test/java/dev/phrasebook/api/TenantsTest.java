package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Locales with private subtags, such as {@code de-x-acme}. */
class TenantsTest {
  private static final String YAML =
      """
      en: {save: Save, pay: Pay}
      de: {pay: Zahlen}
      de-AT: {pay: Blechen}
      de-x-acme: {save: Ablegen, pay: Buchen}
      fr-x-acme: {save: Classer}
      """;

  private final Translator translator = new Project().translator("en", YAML);

  @ParameterizedTest
  @CsvSource({
    "de-x-acme, Ablegen Buchen",
    "de-AT-x-acme, Ablegen Buchen",
    "de-u-nu-latn-x-acme, Ablegen Buchen",
    "de, Save Zahlen",
    "de-CH, Save Zahlen",
    "de-AT-x-globex, Save Blechen",
    "fr, Save Pay"
  })
  void onlyTheTenantSeesItsTexts(String tag, String texts) {
    Translator reader = translator.in(Locale.forLanguageTag(tag));

    assertThat(reader.translate("save") + " " + reader.translate("pay")).isEqualTo(texts);
  }

  @ParameterizedTest
  @CsvSource({"fr, en", "'en;q=0, de;q=0.1, *', de", "de-x-globex, de", "de-x-acme, de-x-acme"})
  void aHeaderChoosesATenantOnlyByName(String header, String chosen) {
    assertThat(translator.locales().bestMatch(header).toLanguageTag()).isEqualTo(chosen);
  }

  @Test
  void anOverrideForANewTenantStaysWithIt() {
    Locale globex = Locale.forLanguageTag("de-x-globex");
    translator.overrides().put(Wording.of(globex, "pay", "Abrechnen"));

    assertThat(translator.in(globex).translate("pay")).isEqualTo("Abrechnen");
    assertThat(translator.in(Locale.GERMAN).translate("pay")).isEqualTo("Zahlen");
  }
}
