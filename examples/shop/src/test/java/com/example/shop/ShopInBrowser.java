package com.example.shop;

import dev.phrasebook.testing.Browser;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Gives a class of tests a running shop, and a browser that each test meets as a stranger. */
abstract class ShopInBrowser {
  static Browser browser;
  static Instance shop;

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
  void becomeAStranger() {
    browser.forgetCookies();
  }
}
