package dev.phrasebook.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.phrasebook.testing.Browser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportIT {
  private static final String MARKUP = "</script><img src=x onerror=\"document.title='x'\"><!--";
  private static Browser browser;
  private static String page;

  @BeforeAll
  static void aReport(@TempDir Path root) throws IOException {
    browser = new Browser();
    String filler =
        IntStream.range(0, 150)
            .mapToObj(i -> "  item" + i + ": Item " + i + "\n")
            .collect(joining());
    UserFolder user =
        new UserFolder(root)
            .write(
                "locales/en.yml",
                "en:\n  hi: Hi %{name}\n  bye: Bye\n  # @format count: number\n  files: {one: One file, other: '%{count} files'}\n"
                    + filler)
            .write(
                "locales/de.yml",
                "de:\n  hi: Hallo %{nmae}\n  bye: |-\n    " + MARKUP + "\n  own: Nur hier\n")
            .write("locales/de-CH.yml", "de-CH:\n  hi: Grüezi\n")
            .write("locales/ar.yml", "ar:\n  hi: مرحبا %{name}\n");
    user.ok("report ./locales --output ./report.html");
    page = user.path("report.html").toUri().toString();
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void open() {
    browser.open(page);
  }

  @Test
  void aFindingLeadsToItsRow() {
    assertThat(browser.texts("#cards div")).contains("4\nlanguages", "153\nkeys", "1\nerrors");

    browser.find("#rows a").click();

    await().until(() -> browser.texts("#title").equals(List.of("German")));
    assertThat(browser.texts("#rows tr"))
        .singleElement()
        .asString()
        .contains(
            "Broken", "Hi %{name}", "Hallo %{nmae}", "Did you mean %{name}?", "locales/de.yml:2");
  }

  @Test
  void rowsAreFilteredByLocaleStateAndSearch() {
    choose("de-CH");
    assertThat(browser.texts("#filters button"))
        .containsExactly("All 153", "Inherited 1", "Warning 1", "Missing 151");

    browser.find("#filters [value=missing]").click();
    assertThat(browser.texts("#shown")).containsExactly("100 of 151");
    browser.find("#more").click();
    assertThat(browser.texts("#rows tr")).hasSize(151);

    browser.type("#search", "ONE FILE");
    assertThat(browser.texts("#rows .key")).containsExactly("files");
  }

  @Test
  void aRowShowsHowItsArgumentsWillLook() {
    choose("de");

    assertThat(browser.texts("#rows .hint")).containsExactly("%{count} is a number, like 12.345");
  }

  @Test
  void findingsAndRowsAreFilteredByCheck() {
    assertThat(browser.texts("#check option"))
        .containsExactly("All checks", "dropped-placeholder (1)", "unknown-placeholder (1)");

    browser.find("#check [value=dropped-placeholder]").click();
    assertThat(browser.texts("#rows .key")).containsExactly("de-CH.hi");

    choose("de");
    assertThat(browser.texts("#shown")).containsExactly("100 of 154");
    browser.find("#check [value=unknown-placeholder]").click();
    assertThat(browser.texts("#rows .key")).containsExactly("hi");
  }

  @Test
  void theLegendNamesEachPartOfABar() {
    assertThat(browser.texts("#legend li"))
        .containsExactly("Translated", "Inherited", "Warning", "Broken", "Missing");
  }

  @Test
  void placeholdersDoNotWrapAndTagsMay() {
    choose("de");

    assertThat(browser.texts(".text[lang=de] .placeholder")).containsExactly("%{nmae}");
    assertThat(browser.find(".text .placeholder").getCssValue("white-space")).isEqualTo("nowrap");
    assertThat(browser.find(".finding .placeholder").getCssValue("white-space"))
        .isEqualTo("nowrap");
  }

  @Test
  void markupStaysText() {
    choose("de");

    assertThat(browser.texts("#rows .text")).contains(MARKUP);
    assertThat(browser.texts("img")).isEmpty();
  }

  @Test
  void arabicRunsFromRightToLeftAndItsPlaceholdersDoNot() {
    choose("ar");

    assertThat(browser.find(".text[lang=ar]").getCssValue("direction")).isEqualTo("rtl");
    assertThat(browser.find(".text[lang=ar] code").getCssValue("direction")).isEqualTo("ltr");
  }

  private static void choose(String locale) {
    browser.find("nav a[href='#locale=" + locale + "']").click();
    await().until(() -> browser.texts("#subtitle").get(0).startsWith(locale + " "));
  }
}
