package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplatesTest {
  @RegisterExtension final Project project = new Project();
  @RegisterExtension final Project library = new Project();

  @BeforeEach
  void writeCatalogue() {
    project.file(
        "en.yml",
        """
        en:
          cart: {title: Cart}
          greeting: "Hi %{name}! Feeling %{mood}?"
          items: {one: An item, other: "%{count} items"}
        """);
  }

  @Test
  void anUnknownKeyIsShownWithItsLineAndACaret() {
    page("<div>\n<h1 th:text=\"#{cart.titel}\"></h1>");
    assertThat(project.compile().warnings())
        .singleElement()
        .asString()
        .endsWith(
            """
            page.html:2:16: [unknown-key] cart.titel is in no locale file or bundle. Did you mean cart.title?
            <h1 th:text="#{cart.titel}"></h1>
                           ^\
            """);
  }

  @Test
  void eachFaultNamesItsCause() {
    page("[[#{cart}]] [[#{greeting(${a})}]] [[#{greeting(${ {nmae: 1, mood: 2} })}]]");
    assertThat(project.compile().warnings())
        .map(warning -> warning.substring(warning.indexOf('['), warning.indexOf('\n')))
        .containsExactly(
            "[unknown-key] cart is a namespace, not a message. Name one of its keys, such as cart.title.",
            "[wrong-arguments] greeting gets no value for %{mood}. Pass its arguments in the order (name, mood).",
            "[wrong-arguments] greeting has no %{nmae}, and gets no value for %{name}. Pass name, mood by name.");
  }

  @Test
  void theSettingsRaiseAndIgnore() {
    project.file("locale.yml", "checks: {unknown-key: error}\nignore: {unknown-key: [vendor]}");
    page("[[#{vendor.title}]] [[#{gone}]]");
    assertThat(project.compile().errors()).singleElement().asString().contains("] gone is in no");
  }

  @Test
  void aKeyMayLiveInABundleOrAFormButNotInATranslationAlone() {
    project
        .file("de.yml", "de: {imprint: Impressum}")
        .file("../messages_fr.properties", "broken=\\u12\nusual=x")
        .file("../application.yml", "v: @v@\n---\nspring:\n  messages.basename: i18n/a, i18n.b")
        .file("../config/application-dev.properties", "spring.messages.basename=${B:classpath:c}")
        .file("../i18n/a.properties", "a=x")
        .file("../i18n/b_de.properties", "b: x")
        .file("../c.properties", "c x")
        .file("../templates/page_en.properties", "own=x");
    page("[[#{usual} + #{a} + #{b} + #{c} + #{own} + #{items.one} + #{imprint}]]");
    assertThat(project.compile().warnings())
        .singleElement()
        .asString()
        .contains("[suspect-key] imprint is only in translations.");
  }

  @Test
  void aKeyOfAnotherCatalogueIsKnownAndOneOfNeitherIsReportedOnce() {
    project
        .file("../mail/en.yml", "en: {subject: Hello, greeting: Hi}")
        .source(
            "app.Mail",
            "package app; @dev.phrasebook.Translations(path = \"mail\", className = \"Texts\") class Mail {}");
    page("[[#{subject} + #{cart.title} + #{greeting} + #{subjekt}]]");
    assertThat(project.compile().warnings()).singleElement().asString().contains("] subjekt ");
  }

  @Test
  void aKeyOfAnImportedLibrarysCatalogueIsKnown() throws IOException {
    library.file("en.yml", "en: {footer: Bye}").annotated("className = \"Shared\"");
    Path classes = library.root().resolve("classes");
    Files.createDirectories(classes.resolve("app"));
    for (Map.Entry<String, byte[]> file : library.compile().files().entrySet()) {
      if (file.getKey().startsWith("app/Shared") && !file.getKey().endsWith(".java")) {
        Files.write(classes.resolve(file.getKey()), file.getValue());
      }
    }
    project
        .options("-cp", classes + File.pathSeparator + System.getProperty("java.class.path"))
        .source("web.Page", "package web; import app.Shared; class Page {}");
    page("[[#{footer} + #{header}]]");
    assertThat(project.compile().warnings()).singleElement().asString().contains("] header ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import app.Shared;",
        "@dev.phrasebook.Translations(path = \"shared\", extending = app.Shared.class)"
      })
  void aLibrarysKeysAreCheckedAsTheyAreServed(String source) throws IOException {
    library
        .file(
            "all.yml",
            "{en: {footer: Bye, owes: '%{name} owes %{sum}', greeting: Hi}, de: {imprint: Impressum}}")
        .annotated("className = \"Shared\"");
    Path jar = library.root().resolve("library.jar");
    Map<String, byte[]> files = library.compile().files();
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        if (file.getKey().matches("app/Shared.*(class|phrasebook)")) {
          out.putNextEntry(new ZipEntry(file.getKey()));
          out.write(file.getValue());
        }
      }
    }
    project
        .options("-cp", System.getProperty("java.class.path") + File.pathSeparator + jar)
        .file("../shared/en.yml", "en: {footer: Ciao}")
        .source("web.Page", "package web; " + source + " class Page {}");
    page(
        "[[#{footer} + #{imprint} + #{owes(1, 2)} + #{footer.text} + #{owes(1)} + #{greeting}]] [(#{footer})]");

    assertThat(project.compile().warnings())
        .satisfiesExactlyInAnyOrder(
            warning -> assertThat(warning).contains("[unknown-key] footer.text "),
            warning ->
                assertThat(warning).contains("[wrong-arguments] owes gets no value for %{sum}"),
            warning -> assertThat(warning).contains("[wrong-arguments] greeting "),
            warning -> assertThat(warning).contains("[unescaped-text] footer "));
  }

  @Test
  void aNamedFolderHasToExist() {
    assertThat(project.annotated("templates = \"views\"").compile().errors())
        .singleElement()
        .asString()
        .contains("the folder \"views\" was not found. Create it, change templates, or");
  }

  @Test
  void anEmptyListChecksNoTemplates() {
    page("[[#{gone}]]");
    assertThat(project.annotated("templates = {}").compile().warnings()).isEmpty();
  }

  @Test
  void aFileThatIsNoTextFailsNothing() {
    project.file("../templates/odd.html", new byte[] {(byte) 0xFF, 0, '<', 'p', (byte) 0xC3});
    Build build = project.compile();
    assertThat(build.errors()).isEmpty();
    assertThat(build.warnings()).isEmpty();
  }

  @Test
  void whatATemplateCouldUseIsNotUnused() {
    project.file("locale.yml", "checks: {unused-key: warning}");
    page("[[#{cart.__${part}__}]] [[#{items.one}]]");
    assertThat(project.compile().warnings())
        .singleElement()
        .asString()
        .contains("greeting")
        .doesNotContain("cart", "items");
  }

  private void page(String text) {
    project.file("../templates/page.html", text);
  }
}
