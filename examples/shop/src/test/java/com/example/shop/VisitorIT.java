package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WrapsDriver;

/** The shop as a visitor meets it, in a browser that asks for English. */
class VisitorIT extends ShopInBrowser {
  @ParameterizedTest
  @CsvSource({
    "/de/nothing, 404, Seite nicht gefunden",
    "/ar/products/99, 404, الصفحة غير موجودة",
    "/nothing?locale=ru, 404, Страница не найдена",
    "/de/products/tea, 400, Das hat nicht geklappt",
    "/de/login/draft, 405, Das hat nicht geklappt",
    "/ru/error, 500, Что-то пошло не так"
  })
  void errorPagesAreTranslated(String path, int status, String title) throws IOException {
    browser.open(shop.address(path));

    assertThat(browser.texts("h1")).containsExactly(title);
    assertThat(
            Jsoup.connect(shop.address(path))
                .ignoreHttpErrors(true)
                .ignoreContentType(true)
                .execute()
                .statusCode())
        .isEqualTo(status);
  }

  @Test
  void aFormWhoseSessionHasEndedIsRefusedInItsLanguage() {
    browser.open(shop.address("/de/products/2"));
    browser.forgetCookies();

    browser.find("button").click();

    browser.find("main > a.button");
    assertThat(browser.texts("h1")).containsExactly("Nicht erlaubt");
  }

  @Test
  void theMenuOfAnErrorPageStaysAtTheAddressThatFailed() {
    browser.open(shop.address("/de/nothing?a=1"));

    switchTo("ru");

    assertThat(browser.address()).isEqualTo(shop.address("/ru/nothing?a=1"));
  }

  @Test
  void aChoiceOfLanguageIsRememberedAtTheRoot() {
    browser.open(shop.address("/"));
    switchTo("de");

    browser.open(shop.address("/"));

    assertThat(browser.texts("h1")).containsExactly("Alles für den Tee");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/phrasebook?locale=ru", "/ru/phrasebook"})
  void theSignInKeepsTheLanguageAndMarksItsFields(String path) {
    browser.open(shop.address(path));
    assertThat(browser.texts("h1, label")).containsExactly("Вход", "Имя пользователя", "Пароль");

    browser.type("#username", "editor");
    browser.type("#password", "guessed" + Keys.ENTER);

    assertThat(errorOf("password")).isEqualTo("Неверное имя пользователя или пароль.");
  }

  @Test
  void switchingLanguageKeepsTheUserNameButNotThePassword() {
    browser.open(shop.address("/de/login"));
    browser.type("#username", "editor");
    browser.type("#password", "secret");

    switchTo("ru");

    assertThat(browser.address()).isEqualTo(shop.address("/ru/login"));
    assertThat(values("username", "password")).containsExactly("editor", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "two", ""})
  void switchingLanguageKeepsAHalfFilledFormAndFindsNoFault(String quantity) {
    fillIn("\"><b>Jo", "jo@", quantity);

    switchTo("ar");

    assertThat(browser.address()).isEqualTo(shop.address("/ar/products/2"));
    assertThat(values("name", "email", "quantity")).containsExactly("\"><b>Jo", "jo@", quantity);
    assertThat(browser.texts(".error, .summary, [aria-invalid=true]")).isEmpty();
  }

  @Test
  void switchingLanguagePlacesNoOrder() {
    fillIn("Jo", "jo@example.com", "2");

    switchTo("en");

    assertThat(browser.address()).isEqualTo(shop.address("/en/products/2"));
  }

  @Test
  void wrongFieldsAreMarkedAndTheirErrorsFollowTheLanguage() throws IOException {
    fillIn("Jo", "jo@", "4" + Keys.ENTER);

    assertThat(errorOf("email")).isEqualTo("Das ist keine E-Mail-Adresse.");
    assertThat(browser.find("#name").getDomAttribute("aria-invalid")).isEqualTo("false");
    assertThat(browser.find("#email").getCssValue("border-color"))
        .isNotEqualTo(browser.find("#name").getCssValue("border-color"));
    browser.screenshot("order");

    switchTo("en");

    assertThat(errorOf("email")).isEqualTo("This is not an email address.");
    assertThat(errorOf("quantity")).contains("cannot deliver that many");
    assertThat(values("name", "email", "quantity")).containsExactly("Jo", "jo@", "4");
  }

  @Test
  void backAfterAnOrderShowsTheFormAgain() {
    fillIn("Jo", "jo@", "2" + Keys.ENTER);
    errorOf("email");
    browser.type("#email", "jo@example.com" + Keys.ENTER);
    browser.find(".thanks");

    ((WrapsDriver) browser.find("html")).getWrappedDriver().navigate().back();

    assertThat(browser.find("form h1").getText()).isEqualTo("Porzellantasse");
  }

  private static void fillIn(String name, String email, String quantity) {
    browser.open(shop.address("/de/products/2"));
    browser.type("#name", name);
    browser.type("#email", email);
    browser.type("#quantity", quantity);
  }

  private static void switchTo(String tag) {
    browser.find("nav [lang=" + tag + "]").click();
    browser.find("html[lang=" + tag + "] footer");
  }

  private static List<String> values(String... fields) {
    return Stream.of(fields)
        .map(field -> String.valueOf(browser.find("#" + field).getDomProperty("value")))
        .toList();
  }

  /** What a screen reader says about a field that is marked as wrong. */
  private static String errorOf(String field) {
    String id =
        browser.find("#" + field + "[aria-invalid=true]").getDomAttribute("aria-describedby");
    return browser.find("#" + id).getText();
  }
}
