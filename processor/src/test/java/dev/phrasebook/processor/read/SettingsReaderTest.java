package dev.phrasebook.processor.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsReaderTest {
  @RegisterExtension final Project project = new Project();

  @Test
  void theGemsLayoutGivesTheDefaultLocaleAndFallbacks() {
    project
        .file(
            "locale.yml",
            """
        default: :de
        initial: de
        fallbacks:
          :ca: [:es]
        default_fallbacks: fr
        names: {pirate: Arr}
        """)
        .file("all.yml", "{de: {a: de, b: de, c: de}, es: {a: es}, fr: {a: fr, b: fr}}")
        .file("pirate.yml", "c: arr");

    assertThat(
            project.eval(
                "Messages.in(\"ca-ES\").a()",
                "Messages.in(\"ca\").b()",
                "Messages.in(\"ca\").c()",
                "Messages.a()",
                "Messages.in(\"pirate\").c()"))
        .containsExactly("es", "fr", "de", "de", "arr");
  }

  @Test
  void levelsChangeAndKeysAreIgnored() {
    project
        .file(
            "locale.yml",
            """
        checks: {missing-key: error, dropped-placeholder: off, unknown-placeholder: note}
        ignore:
          missing-key: [admin, "*.hint", fr.b]
        """)
        .file(
            "all.yml",
            "{en: {a: '%{x}', b: B, administer: C, admin: {x: X}, form: {hint: H}}, de: {a: A, b: '%{y}'}, fr: {a: A, administer: C}}");

    assertThat(project.complaints())
        .singleElement()
        .asString()
        .startsWith("[missing-key] de lacks 2 keys: de.b, de.administer.");
  }

  @Test
  void silencingAWaivableCheckKeepsTheTextButNoSettingServesACrash() {
    project
        .file(
            "locale.yml", "{checks: {unknown-placeholder: off}, ignore: {unsafe-html: de.a_html}}")
        .file("all.yml", "{en: {a_html: A, b: B}, de: {a_html: '<script></script>', b: '%{x}'}}");

    assertThat(project.eval("Messages.in(\"de\").aHtml()", "Messages.in(\"de\").b()"))
        .containsExactly("<script></script>", "B");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fallback: {}                | 1:1: [bad-directive] fallback is not a setting of locale.yml. Did you mean fallbacks?
      checks: {mising-key: error} | 1:10: [bad-directive] mising-key is not a check of locale.yml. Did you mean missing-key?
      checks: {syntax: fatal}     | 1:18: [bad-directive] fatal is not a level of locale.yml. Use one of error, warning, note, off.
      checks: [syntax]            | 1:9: [bad-directive] A mapping belongs here. Write each entry as key: value.
      default: [en]               | 1:10: [bad-directive] A single value belongs here, not a list or a mapping.
      rtl: ar, he                 | 1:6: [bad-directive] "ar, he" is not a locale tag. Write one such as en or pt-BR, and several as a list: [en, de].
      """)
  void mistakesAreNamed(String settings, String finding) {
    assertThat(project.file("locale.yml", settings).complaints())
        .containsExactly("locale.yml:" + finding);
  }
}
