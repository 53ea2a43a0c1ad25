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
    browser.find("main button").click();
  }
}
