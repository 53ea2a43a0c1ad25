package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.jsoup.Connection;
import org.junit.jupiter.api.Test;

class BrowserIT extends ShopInBrowser {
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
