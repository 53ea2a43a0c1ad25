package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.testing.Browser;
import java.io.IOException;
import java.nio.file.Path;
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
    browser.screenshot("editor");

    browser.open(shop.address("/de/products"));
    assertThat(browser.texts("h1")).containsExactly("Tee & <Zubehör>");
    assertThat(browser.texts(".cards .quiet").get(0)).startsWith("Im Sortiment seit dem 5.");

    browser.find("footer a").click();
    browser.find(TITLE + "[name=revert]").click();
    browser.find(TITLE + ".saved");
    assertThat(shop.text("/de/products", "h1")).isEqualTo("Alles für den Tee");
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
