package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.testing.Browser;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Connection;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserIT {
  private static final String TITLE = "form[data-key='products.title'] ";
  private static final String ADDED = "form[data-key='products.added'] ";
  private static Browser browser;
  private static Instance shop;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    browser = new Browser();
    shop = new Instance(folder);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
    if (shop != null) {
      shop.close();
    }
  }

  @AfterEach
  void signOut() {
    browser.forgetCookies();
  }

  @Test
  void aStrangerIsKeptOut() {
    signIn("guessed");
    assertThat(browser.find(".error").getText())
        .isEqualTo("Der Name oder das Passwort ist falsch.");

    browser.open(shop.address("/phrasebook"));
    assertThat(browser.address()).endsWith("/login");
  }

  @Test
  void aGoodEditShowsOnThePageAndABadOneIsRefused() throws IOException {
    signIn(shop.password());

    browser.type(TITLE + "textarea", "Tee & <Zubehör>");
    browser.find(TITLE + ".save").click();
    browser.find(TITLE + ".saved");
    browser.type(ADDED + "textarea", "Neu seit dem %{datum}");
    browser.find(ADDED + ".save").click();
    assertThat(browser.find(ADDED + ".fault").getText())
        .contains("[unknown-placeholder]", "Did you mean %{date}?");

    browser.open(shop.address("/de/products"));
    assertThat(browser.texts("h1")).containsExactly("Tee & <Zubehör>");
    assertThat(browser.texts(".cards .stock + .quiet").get(0))
        .startsWith("Im Sortiment seit dem 5.");

    browser.find("footer a").click();
    browser.find(TITLE + "[name=revert]").click();
    browser.find(TITLE + ".saved");
    assertThat(shop.text("/de/products", "h1")).isEqualTo("Alles für den Tee");
  }

  @Test
  void theHistoryNamesTheEditorAndRestoresAText() throws IOException {
    signIn(shop.password());
    browser.type(ADDED + "textarea", "Neu seit dem %{date}");
    browser.find(ADDED + ".save").click();
    browser.find(ADDED + ".saved");
    browser.type(ADDED + "textarea", "Neu im Sortiment");
    browser.find(ADDED + ".save").click();
    assertThat(browser.find(ADDED + ".warning").getText()).contains("%{date}");

    browser.find(ADDED + ".history-link").click();
    assertThat(browser.find(ADDED + ".author").getText()).isEqualTo("editor");
    browser.open(browser.address().replace("#history", "")); // From the top, for the picture.
    browser.screenshot("editor");
    browser.find(ADDED + "[name=restore]").click();
    browser.find(ADDED + ".saved");
    assertThat(shop.text("/de/products", ".cards .stock + .quiet")).startsWith("Neu seit dem 5.");

    browser.find(ADDED + "[name=revert]").click();
    browser.find(ADDED + ".head:not(:has(.edited))");
  }

  @Test
  void aPostThatIsTooLargeIsExplainedBehindSpringSecurity() throws IOException {
    Connection.Response response =
        shop.signIn()
            .newRequest(shop.address("/de/phrasebook?language=de"))
            .data("text:", "x".repeat(3_000_000))
            .method(Connection.Method.POST)
            .execute();

    assertThat(response.statusCode()).isEqualTo(413);
    assertThat(response.body()).startsWith("This edit is too large");
  }

  @Test
  void theMenuLeadsToAPageThatRunsFromRightToLeft() throws IOException {
    browser.open(shop.address("/de/products"));

    browser.find("nav a[lang=ar]").click();

    assertThat(browser.find("html[lang=ar] .brand").getLocation().getX())
        .isGreaterThan(browser.find("nav").getLocation().getX());
    browser.screenshot("shop");
  }

  private static void signIn(String password) {
    browser.open(shop.address("/de/phrasebook?language=de&q=products"));
    browser.type("[name=username]", "editor");
    browser.type("[name=password]", password);
    browser.find("button").click();
  }
}
