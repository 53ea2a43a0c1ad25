package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the settings of {@code locale.yml} do to compiled calls. */
class CompiledSettingsTest {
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
  void silencingAWaivableCheckKeepsTheTextButNoSettingServesACrash() {
    project
        .file(
            "locale.yml", "{checks: {unknown-placeholder: off}, ignore: {unsafe-html: de.a_html}}")
        .file("all.yml", "{en: {a_html: A, b: B}, de: {a_html: '<script></script>', b: '%{x}'}}");

    assertThat(project.eval("Messages.in(\"de\").aHtml()", "Messages.in(\"de\").b()"))
        .containsExactly("<script></script>", "B");
  }
}
