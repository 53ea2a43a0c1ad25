package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.testing.Server;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorOnPostgresIT extends EditorContract {
  private static Server postgres;

  @BeforeAll
  void start(@TempDir Path database, @TempDir Path folder) throws Exception {
    postgres = Server.postgres(database);
    use(Instance.on(postgres, folder));
  }

  @AfterAll
  static void stopTheDatabase() {
    if (postgres != null) {
      postgres.close();
    }
  }

  @Test
  void aTextWaitsWhileTheDatabaseIsDown() throws Exception {
    open("language=ru&q=products.title");
    browser.type("textarea", "Чай");
    postgres.shutDown("INT");
    try {
      browser.press(SAVE);
    } finally {
      postgres.restart();
    }
    assertThat(browser.find(".fault").getText()).startsWith("The store did not confirm");

    // The pool may still be waiting to connect again.
    for (int tries = 0; tries < 3 && !browser.texts(".draft").isEmpty(); tries++) {
      browser.press(SAVE);
    }

    assertThat(shop.text("/ru/products", "h1")).isEqualTo("Чай");
  }

  /** Its picture is the manual's. */
  @Test
  void aLastingStoreNeedsNoNotice() throws Exception {
    shop.edit(colleague, "shop.edit", "Texte ändern");
    open("language=de&q=shop.&history=shop.edit");
    browser.type(row("shop.name") + "textarea", "Blatt & <b>Kessel");
    browser.type(row("shop.language") + "textarea", "Ihre Sprache");
    browser.press(SAVE);

    assertThat(browser.texts(".notice")).noneMatch(notice -> notice.contains("memory"));
    browser.screenshot("editor");
  }
}
