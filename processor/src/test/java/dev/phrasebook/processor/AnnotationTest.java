package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotationTest {
  @RegisterExtension final Project project = new Project();

  @Test
  void anUnknownPlaceholderIsShownWithItsLineAndRemedy() {
    project
        .file("en.yml", "en: {invoice: {due: 'Due %{day}'}}")
        .file(
            "de.yml",
            """
        de:
          invoice:
            due: "Fällig am %{tag}"
        """);

    assertThat(project.compile().errors())
        .containsExactly(
            """
        de.yml:3:21: [unknown-placeholder] de.invoice.due uses %{tag}, which en does not supply. Did you mean %{day}?
            due: "Fällig am %{tag}"
                            ^""");
  }

  @Test
  void aLenientBuildWarnsAndFallsBack() {
    Build build =
        project
            .annotated("lenient = true")
            .file("all.yml", "{en: {due: 'Due %{day}'}, de: {due: 'Bis %{tag}'}}")
            .compile("Messages.in(\"de\").due(\"Monday\")");

    assertThat(build.warnings())
        .singleElement()
        .asString()
        .contains("[unknown-placeholder] de.due");
    assertThat(build.results()).containsExactly("Due Monday");
  }

  @Test
  void aBrokenFileGivesOneErrorAndNoMissingSymbols() {
    project
        .file("en.yml", "en:\n  hi: %{name}\n  menu: {open: Open}\n")
        .file("de.yml", "de: {hi: '%{name}'}")
        .source(
            "app.Page",
            "package app; import app.Messages; class Page { Messages.In texts; String s = Messages.hi(1) + Messages.menu().open(); }");

    assertThat(project.compile().errors())
        .singleElement()
        .asString()
        .startsWith("en.yml:2:7: [syntax]");
  }

  @Test
  void aLenientBuildStillRefusesAFileThatItCannotRead() {
    assertThat(project.annotated("lenient = true").file("de.yml", "de: [").compile().errors())
        .singleElement()
        .asString()
        .contains("[syntax]");
  }

  @Test
  void aMissingFolderListsThePlacesTried() {
    assertThat(project.annotated("path = \"texts\"").compile().errors())
        .singleElement()
        .asString()
        .contains("\"texts\" was not found")
        .endsWith(project.root().resolve("texts").toString());
  }

  @Test
  void translationsWithoutTheirDefaultLocaleAreAnError() {
    assertThat(project.file("de.yml", "de: {a: A}").compile().errors())
        .singleElement()
        .asString()
        .contains("The default locale en has no texts, while [de] do");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      className = "my.Texts"    | is not a simple class name
      className = "class"       | is not a simple class name
      defaultLocale = "../en"   | is not a locale tag
      path = {}                 | path is empty
      """)
  void badAttributesAreNamed(String attributes, String message) {
    assertThat(project.annotated(attributes).compile().errors())
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void laterFoldersOverrideSilently() {
    Build build =
        project
            .annotated(
                "path = {\"locales\", \"brand\"}, defaultLocale = \"de\", className = \"Texts\"")
            .file("de.yml", "de: {a: A, b: B}")
            .file("../brand/de.yml", "de: {b: Marke}")
            .compile("Texts.a() + Texts.b()");

    assertThat(build.warnings()).isEmpty();
    assertThat(build.results()).containsExactly("AMarke");
  }

  @Test
  void itGoesOnATypeAndRepeats() {
    project
        .file("en.yml", "en: {a: A}")
        .file("../mail/en.yml", "en: {b: B}")
        .source(
            "other.Config",
            """
        package other;
        @dev.phrasebook.Translations
        @dev.phrasebook.Translations(path = "mail", className = "Mails")
        class Config {}
        """);

    assertThat(project.eval("other.Messages.a() + other.Mails.b()")).containsExactly("AB");
  }

  @Test
  void twoAnnotationsCannotShareAClass() {
    project
        .file("en.yml", "en: {a: A}")
        .source("app.Config", "package app; @dev.phrasebook.Translations class Config {}");

    assertThat(project.compile().errors())
        .singleElement()
        .asString()
        .contains("Choose another className");
  }

  @Test
  void theUsersOwnTypesDoNotHideThoseOfJava() {
    project
        .file("en.yml", "en: {a: '%{count} %{b}'}")
        .source("app.Number", "package app; class Number {}");

    assertThat(project.eval("Messages.a(1.5, 2)")).containsExactly("1.5 2");
  }
}
