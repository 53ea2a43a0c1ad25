package dev.phrasebook.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the compiler reports of findings, and what a build that has them serves. */
class CompiledChecksTest {
  @RegisterExtension final Project project = new Project();

  @Test
  void aLinkCannotSmuggleMarkupIn() {
    project
        .annotated("lenient = true")
        .file(
            "all.yml",
            "en: {hi_html: <b>Hi</b>, note: x}\nde:\n  note: <script>x()</script>\n  hi_html: :note\n");

    assertThat(project.compile().warnings())
        .singleElement()
        .asString()
        .contains("[unsafe-html] de.hi_html links to this text");
    assertThat(project.eval("Messages.in(\"de\").hiHtml()")).containsExactly("<b>Hi</b>");
  }

  @Test
  void thousandsOfMissingKeysAreOneLineALocale() {
    project
        .file(
            "en.yml", IntStream.range(0, 2000).mapToObj(i -> "k" + i + ": x\n").collect(joining()))
        .file("de.yml", "de: {k0: x, old: x, number: {format: {separator: ','}}}")
        .file("en-GB.yml", "en-GB: {k0: x}");

    assertThat(project.compile().notes())
        .containsExactly(
            "[missing-key] de lacks 1,999 keys: de.k1, de.k2, de.k3, de.k4, de.k5, de.k6, de.k7, de.k8 and 1,991 more. Translate them; until then another language is shown.",
            "[extra-key] de has, unlike en, 1 key: de.old. Delete it, or add to en.");
  }
}
