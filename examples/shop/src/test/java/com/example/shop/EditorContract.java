package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.testing.Browser;
import java.io.IOException;
import org.jsoup.Connection;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/**
 * The editor in a browser, on any database. Scripts are off unless a test allows them. The tests
 * share one shop, so each changes texts of its own.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class EditorContract {
  static final String SAVE = "[name=save]";
  private static final String ASKS_BEFORE_LEAVING =
      "return !dispatchEvent(new Event('beforeunload', {cancelable: true}))";

  Browser browser;
  Instance shop;
  Connection colleague;
  private String password;

  void use(Instance instance) throws IOException {
    shop = instance;
    browser = new Browser();
    password = shop.password();
    colleague = shop.signIn();
  }

  @AfterAll
  void stop() {
    if (browser != null) {
      browser.close();
    }
    if (shop != null) {
      shop.close();
    }
  }

  @BeforeEach
  void turnScriptsOff() {
    browser.allowScripts(false);
  }

  /** Signs in if need be. */
  void open(String query) {
    browser.open(shop.address("/phrasebook?" + query));
    if (browser.address().contains("/login")) {
      browser.type("[name=username]", "editor");
      browser.type("[name=password]", password);
      browser.press("main button");
    }
  }

  static String row(String key) {
    return "[data-key='" + key + "'] ";
  }

  private void type(String key, String text) {
    browser.type(row(key) + "textarea", text);
  }

  private String field(String key) {
    return browser.find(row(key) + "textarea").getDomProperty("value");
  }

  private String stored() throws IOException {
    return colleague
        .newRequest(shop.address("/phrasebook/overrides.yml"))
        .ignoreContentType(true)
        .execute()
        .body();
  }

  @Test
  void allChangedRowsAreSavedTogetherAndAFaultyOneWaits() throws IOException {
    open("language=de");
    type("products.title", "Tee & <3");
    type("products.order", "Kaufen");
    type("errors.too_few", "Ab %{anzahl}");
    browser.press(SAVE);

    assertThat(browser.texts(".entry:has(.saved) h2"))
        .containsExactly("products.title", "products.order");
    assertThat(field("errors.too_few")).isEqualTo("Ab %{anzahl}");
    assertThat(browser.texts(".fault"))
        .containsExactly(
            "This text uses %{anzahl}, which the application cannot fill in. Did you mean %{count}?");
    assertThat(shop.text("/de/products", "h1")).isEqualTo("Tee & <3");
    assertThat(stored()).doesNotContain("price");

    browser.press(row("products.title") + ".revert");
    assertThat(shop.text("/de/products", "h1")).isEqualTo("Alles für den Tee");
    assertThat(field("errors.too_few")).isEqualTo("Ab %{anzahl}");
  }

  @Test
  void aDraftGoesAlongEverywhereAndStaysInItsLanguage() throws IOException {
    open("language=de&q=order.");
    type("order.name", "Wie heißen Sie?");
    browser.press(row("order.name") + ".history-link");
    browser.leave(
        () -> browser.find(row("order.name") + "textarea").sendKeys(Keys.TAB, Keys.ENTER));
    browser.type("[name=q]", "order.quantity");
    browser.leave(() -> browser.find("[name=q]").sendKeys(Keys.ENTER));
    browser.find("summary").click();
    browser.press(".languages button[lang=ru]");
    type("order.quantity", "Сколько");
    browser.find("summary").click();
    browser.leave(() -> browser.find("[name=add]").sendKeys("Klingonisch", Keys.ENTER));

    assertThat(browser.find(".notice[role=alert]").getText()).contains("no known language");
    assertThat(browser.texts(".foreign")).containsExactly("Deutsch · de");
    assertThat(stored()).doesNotContain("heißen");
    browser.press(SAVE);
    assertThat(stored()).containsSubsequence("de:", "Wie heißen Sie?", "ru:", "Сколько");
  }

  @Test
  void backPairsNoDraftWithAColleaguesTextOrAnotherRow() throws IOException {
    open("language=de&q=login");
    type("login.user", "Meiner");
    type("login.password", "Kennwort");
    browser.press(row("login.user") + ".history-link");
    shop.edit(colleague, "login.user", "Kennung");

    browser.run("history.back()");
    browser.find("form:not(:has(#history))");
    assertThat(field("login.password")).isEqualTo("Kennwort");
    browser.press(SAVE);

    assertThat(stored()).contains("user: Kennung", "password: Kennwort").doesNotContain("Meiner");
  }

  @Test
  void inAConflictEitherTextCanBeKept() throws IOException {
    open("language=de&q=errors");
    shop.edit(colleague, "errors.blank", "Ihr Pflichtfeld");
    shop.edit(colleague, "errors.email", "Ihre Adresse");
    type("errors.blank", "Mein Pflichtfeld");
    type("errors.email", "Meine Adresse");
    browser.press(SAVE);
    assertThat(browser.texts(".theirs")).containsExactly("Ihr Pflichtfeld", "Ihre Adresse");
    assertThat(browser.texts(".draft .revert")).isEmpty();

    browser.press(row("errors.blank") + "[name=discard]");
    browser.find(row("errors.email") + ".consent").click();
    browser.press(SAVE);

    assertThat(stored()).contains("Ihr Pflichtfeld", "Meine Adresse");
  }

  @Test
  void aSaveThatArrivesTwiceIsNoConflictAndCanBeUndone() {
    open("language=de&q=order.submit&history=order.submit");
    type("order.submit", "Abschicken");
    // The page's policy allows no fetch, so the first of the two clicks is sent into a new tab.
    browser.run("document.querySelector('[name=save]').formTarget = 'first'");
    browser.find(SAVE).click();
    browser.run("document.querySelector('[name=save]').formTarget = ''");
    browser.press(SAVE);

    assertThat(browser.texts(".fault")).isEmpty();
    assertThat(browser.texts(".author")).containsExactly("editor");
    browser.press(".restore");
    assertThat(field("order.submit")).isEqualTo("Bestellung abschicken");
  }

  @Test
  void aSlipGoesLiveOnlyOnceItIsAccepted() throws IOException {
    open("language=de");
    type("products.added", "Neu seit {date}");
    type("order.thanks_html", "Danke, %{name}! %{count} × <b>%{product}");
    type("order.email", " ");
    browser.press(SAVE);
    browser.press(SAVE);
    assertThat(browser.texts(".draft .warning")).hasSize(3).noneMatch(text -> text.contains("["));
    assertThat(stored()).doesNotContain("Neu seit", "thanks_html");

    browser.find(row("products.added") + ".consent").click();
    browser.press(SAVE);

    assertThat(stored()).contains("Neu seit {date}").doesNotContain("thanks_html");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTextOutlivesTheSignIn(boolean scripts) throws IOException {
    String text = "Nur ganze Zahlen, " + scripts;
    browser.allowScripts(scripts);
    open("language=de&q=typeMismatch");
    type("typeMismatch", text);
    browser.forgetCookies();
    browser.press(SAVE);
    browser.press(".continue"); // Too early, which loses nothing.
    browser.find(".expired");
    browser.screenshot("editor-expired");

    browser.inNewTab(() -> open("language=de"));
    browser.press(".continue");
    if (!scripts) {
      browser.press(".continue");
    }

    assertThat(field("typeMismatch")).isEqualTo(text);
    assertThat(stored()).doesNotContain(text);
    browser.press(SAVE);
    assertThat(stored()).contains(text);
  }

  @Test
  void anEditThatTheFilesHaveTooIsDroppedInOneStep() throws IOException {
    open("language=en&q=products.order");
    shop.edit(colleague, "order.quantity", "Anzahl");
    shop.edit(colleague, "order.quantity", "Menge");
    browser.press(SAVE);

    browser.press("[name=tidy]");

    assertThat(stored()).doesNotContain("Menge");
    assertThat(browser.texts(".tidy")).isEmpty();
  }

  @Test
  void signingOutAsksAboutDraftsFirst() {
    open("language=de&q=login.title");
    assertThat(browser.texts(".user")).containsExactly("editor");
    type("login.title", "Einloggen");
    browser.press("[name=sign-out]");
    browser.press(".continue");
    assertThat(field("login.title")).isEqualTo("Einloggen");

    browser.press("[name=sign-out]");
    browser.press(".sign-out");

    browser.open(shop.address("/phrasebook"));
    assertThat(browser.address()).contains("/login");
    browser.forgetCookies();
  }

  @Test
  void theScriptAsksBeforeTypingIsLeftAndSignsOutInOneClick() {
    browser.allowScripts(true);
    open("language=de&q=login.title");
    assertThat(browser.run(ASKS_BEFORE_LEAVING)).isEqualTo("false");
    type("login.title", "Einloggen");
    assertThat(browser.run(ASKS_BEFORE_LEAVING)).isEqualTo("true");
    browser.press(".history-link");
    assertThat(browser.run(ASKS_BEFORE_LEAVING)).isEqualTo("true");

    browser.press("[name=discard]");
    browser.press("[name=sign-out]");

    browser.find("[name=password]");
  }

  @Test
  void itOpensInTheBrowsersLanguageAndFindsATextAsAPageShowsIt() {
    browser.prefer("de-DE");
    open("q=21+auf+Lager");
    browser.prefer("en");

    assertThat(browser.texts("summary")).containsExactly("Deutsch · de");
    assertThat(browser.texts("h2")).containsExactly("products.stock");
  }

  @Test
  void aRegionShowsWhatItInheritsAndStoresOnlyWhatDiffers() throws IOException {
    open("language=de-AT&q=products.stock");
    assertThat(browser.texts(".inherited")).containsExactly("Inherited from Deutsch");
    browser.press(SAVE);
    assertThat(stored()).doesNotContain("de-AT");

    type("products.stock", "Leider aus");
    browser.press(SAVE);

    assertThat(stored()).containsSubsequence("de-AT:", "%{count} auf Lager", "Leider aus");
  }

  @Test
  void anArabicFieldKeepsAPlaceholderInOrderAndStoresNoMarkForThat() throws IOException {
    open("language=ar&q=products.added");
    assertThat(field("products.added")).contains("\u200E%{date}");

    browser.find("textarea").sendKeys(" جديد");
    browser.press(SAVE);

    assertThat(stored()).contains("%{date}", "جديد").doesNotContainIgnoringCase("\u200E", "u200E");
    browser.screenshot("editor-arabic");
  }
}
