package dev.phrasebook.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.phrasebook.testing.Browser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WrapsDriver;
import org.openqa.selenium.chrome.ChromeDriver;

class ReportIT {
  private static final String MARKUP = "</script><img src=x onerror=\"document.title='x'\"><!--";
  private static Browser browser;
  private static ChromeDriver driver;
  private static String page;
  private static UserFolder reviewed;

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

  @BeforeAll
  static void aReportWithReviews(@TempDir Path root) throws IOException {
    reviewed =
        new UserFolder(root)
            .write(
                "locales/en.yml",
                """
                en:
                  renew: Renew
                  title: Loans
                  late: '%{title_of_the_book_that_the_reader_has_not_yet_returned} is late'
                  books: {one: One book, other: '%{count} books'}
                """)
            .write(
                "locales/de.yml",
                """
                de:
                  title: Ausleihen
                  late: '%{titel} ist überfällig'
                  books: {one: Ein Buch, other: '%{count} Bücher'}
                  own_html: <script>x</script>
                """)
            .write("locales/fr.yml", "fr: {renew: Prolonger, own: {one: Un, other: 'Des %{count'}}")
            .write(
                "locales/ar.yml",
                """
                ar:
                  renew: جدّد
                  title: استعاراتك
                  late: تأخر %{title_of_the_book_that_the_reader_has_not_yet_returned}
                  books: {one: كتاب واحد, other: '%{count} كتاب'}
                  own: {one: رف واحد, other: رفوف}
                """);
    reviewed.ok("confirm ./locales");
    reviewed.write("de.csv", "key,translation (de)\nrenew,Verlängern\n");
    reviewed.ok("import ./locales ./de.csv --unreviewed");
    reviewed.edit("locales/en.yml", "Renew", "Renew until %{date}");
    reviewed.ok("report ./locales --output ./report.html");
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
    driver = (ChromeDriver) ((WrapsDriver) browser.find("body")).getWrappedDriver();
    resize(1280);
  }

  @Test
  void aFindingLeadsToItsRow() {
    assertThat(browser.texts("#cards div")).contains("1\nbroken", "1\nwith warnings");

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
    assertThat(browser.texts("#rows .key")).containsExactly("hi");
    assertThat(browser.texts("#rows a")).containsExactly("German (Switzerland)");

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
  void aPlaceholderMovesToTheNextLineWhole() {
    choose("de");

    assertThat(browser.texts(".text[lang=de] .placeholder")).containsExactly("%{nmae}");
    assertThat(browser.find(".text .placeholder").getCssValue("display")).isEqualTo("inline-block");
    assertThat(browser.find(".finding .placeholder").getCssValue("display"))
        .isEqualTo("inline-block");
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

  @Test
  void theOverviewCountsOutdatedAndUnreviewedTextsAndListsThemAcrossLanguages() {
    openReviewed("");
    assertThat(browser.texts("#cards div")).contains("3\noutdated", "1\nunreviewed");
    assertThat(browser.texts("#rows tr").get(0)).contains("Broken");

    browser.find("#filters [value=outdated]").click();
    assertThat(browser.texts("#rows a")).containsExactly("Arabic", "German", "French");

    browser.type("#search", "prolonger");
    assertThat(browser.texts("#rows .text")).containsExactly("Renew until %{date}", "Prolonger");
  }

  @ParameterizedTest
  @ValueSource(strings = {"outdated", "unreviewed", "warning"})
  void aTextIsFoundUnderEachOfItsStates(String state) {
    openReviewed("locale=de&state=" + state);

    assertThat(browser.texts("#cards div"))
        .contains("1\noutdated", "1\nunreviewed", "1\nwith warnings");
    assertThat(browser.texts("#rows tr"))
        .singleElement()
        .asString()
        .contains("Verlängern", "Outdated", "Unreviewed", "Warning", "dropped-placeholder");
  }

  @Test
  void anExtraKeyShowsItsFaults() {
    openReviewed("locale=de&state=extra");
    assertThat(browser.texts("#rows tr"))
        .singleElement()
        .asString()
        .contains("own_html", "Broken", "<script>x</script>", "unsafe-html");

    openReviewed("locale=fr&state=extra");
    assertThat(browser.texts("#rows tr"))
        .singleElement()
        .asString()
        .contains("Broken", "Des %{count", "malformed-placeholder");

    openReviewed("locale=ar&state=extra");
    assertThat(browser.texts("#rows tr"))
        .singleElement()
        .asString()
        .contains("Warning", "missing-plural-form");
  }

  @Test
  void aFindingAboutAWholeLanguageIsOnItsPage(@TempDir Path root) throws IOException {
    UserFolder user =
        new UserFolder(root)
            .write("locales/locale.yml", "checks: {missing-key: error}")
            .write("locales/en.yml", "en: {a: One, b: Two}")
            .write("locales/de.yml", "de: {a: Eins}");
    user.ok("report ./locales --output ./report.html");

    browser.open(user.path("report.html").toUri() + "#locale=de");

    assertThat(browser.texts(".finding")).singleElement().asString().contains("de lacks 1 key");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ar", "de", "fr"})
  void completenessIsThatOfTheMissingCommand(String locale) {
    openReviewed("locale=" + locale);

    List<String> figures = browser.texts("#cards b");
    assertThat(reviewed.run("missing ./locales --summary --locale " + locale).out())
        .startsWith(
            "%s: %s translated, %s of 4 keys missing, %s outdated"
                .formatted(locale, figures.get(0), figures.get(1), figures.get(2)));
  }

  @Test
  void aViewSurvivesReloadAndBackAndOpensFromItsAddress() {
    browser.find("#sort [value=least]").click();
    browser.find("nav a[href^='#locale=de&']").click();
    await().until(() -> browser.texts("#title").equals(List.of("German")));
    browser.find("#filters [value=broken]").click();
    browser.find("#check [value=unknown-placeholder]").click();
    browser.find("#search").sendKeys("hallo %");
    String address = browser.address();
    List<String> view = view();

    driver.navigate().refresh();
    assertThat(view()).isEqualTo(view);

    browser.find("nav a").click();
    await().until(() -> browser.texts("#title").equals(List.of("Overview")));
    driver.navigate().back();
    await().untilAsserted(() -> assertThat(view()).isEqualTo(view));

    driver.navigate().back();
    await().until(() -> "".equals(browser.find("#search").getDomProperty("value")));
    assertThat(browser.texts("[aria-pressed=true]")).containsExactly("Broken 1");

    browser.open("about:blank");
    browser.open(address);
    assertThat(view()).isEqualTo(view);
  }

  @Test
  void aLinkToWhatIsGoneSaysSo() {
    openReviewed("locale=it&state=note&check=bad-link");

    assertThat(browser.texts("#subtitle").get(0)).startsWith("This report has no language it.");
    assertThat(browser.texts("option:checked, [aria-pressed=true], #shown"))
        .contains("bad-link (0)", "Note 0", "Nothing to show");
  }

  @ParameterizedTest
  @CsvSource({"'', en ar fr de", "least, fr de ar en", "most, en ar de fr"})
  void languagesAreSortedByNameOrCompleteness(String order, String tags) {
    openReviewed("");

    browser.find("#sort [value='" + order + "']").click();

    assertThat(browser.texts("nav bdi:last-child")).containsExactly(tags.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"deutsch, de", "German, de", "francais, fr", "العربية, ar"})
  void aLanguageIsFoundByItsOwnNameToo(String name, String tag) {
    openReviewed("");

    browser.type("#locale-search", name);

    assertThat(browser.texts("nav bdi:last-child")).containsExactly(tag);
  }

  @Test
  void oneOfAThingIsSingular(@TempDir Path root) throws IOException {
    UserFolder user = new UserFolder(root).write("locales/en.yml", "en: {a: 'Hi %{'}");
    user.ok("report ./locales --output ./report.html");

    browser.open(user.path("report.html").toUri().toString());

    assertThat(browser.texts("body").get(0)).contains("1 language.", "1 key.", "1 to check");
  }

  @ParameterizedTest
  @ValueSource(ints = {390, 820})
  void aNarrowWindowLeavesRoomForTextsAndLanguages(int width) {
    resize(width);
    openReviewed("locale=ar");

    assertThat(driver.findElements(By.cssSelector(".text")))
        .isNotEmpty()
        .allSatisfy(text -> assertThat(text.getSize().getWidth()).isGreaterThan(250));
    assertThat(
            driver.executeScript(
                """
                return [...document.querySelectorAll('html, nav, td, .text')]
                  .filter(e => e.scrollWidth > e.clientWidth || (e.id && e.scrollHeight > e.clientHeight))
                  .map(e => e.innerText)
                """))
        .isEqualTo(List.of());
  }

  private static List<String> view() {
    return List.of(
        browser.texts("nav, main, option:checked").toString(),
        String.valueOf(browser.find("#search").getDomProperty("value")));
  }

  private static void openReviewed(String view) {
    browser.open("about:blank");
    browser.open(reviewed.path("report.html").toUri() + "#" + view);
  }

  private static void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 844, "deviceScaleFactor", 1, "mobile", false));
  }

  private static void choose(String locale) {
    browser.find("nav a[href='#locale=" + locale + "']").click();
    await().until(() -> browser.texts("#subtitle").get(0).endsWith(" " + locale));
  }
}
