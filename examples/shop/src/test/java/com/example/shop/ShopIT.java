package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shop as the README starts it. */
class ShopIT {
  private static Instance shop;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    shop = new Instance(folder);
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  @ParameterizedTest
  @CsvSource({
    "en, ltr, Copper samovar, '€1,249.90', 21 in stock, 'Added on March 5, 2026'",
    "de, ltr, Kupfersamowar, '1.249,90 €', 21 auf Lager, Im Sortiment seit dem 5. März 2026",
    "ru, ltr, Медный самовар, '1 249,90 €', Осталась 21 штука, В продаже с 5 марта 2026",
    "ar, rtl, سماور نحاسي, 249, بقيت 21 قطعة, أضيف في 5 مارس 2026"
  })
  void productsAreShownInThePathsLanguage(
      String tag, String dir, String name, String price, String stock, String added)
      throws IOException {
    Document page = Jsoup.connect(shop.address("/" + tag + "/products")).get();

    assertThat(page.select("html[lang=" + tag + "][dir=" + dir + "]")).hasSize(1);
    assertThat(page.select(".cards li").get(2).text()).contains(name, price);
    assertThat(page.select(".cards li").get(0).text()).contains(stock, added);
    assertThat(page.select(".cards a").attr("href")).isEqualTo("/" + tag + "/products/1");
    assertThat(page.select("nav a").eachAttr("href"))
        .containsExactlyInAnyOrder("/ar/products", "/de/products", "/en/products", "/ru/products");
  }

  @Test
  void theFormIsValidatedInThePagesLanguage() throws IOException {
    assertThat(order("", "no", "9").select(".error").eachText())
        .containsExactly(
            "Bitte füllen Sie dieses Feld aus.",
            "Das ist keine E-Mail-Adresse.",
            "Sie können höchstens 5 Stück bestellen.");
    assertThat(order("Jo", "jo@example.com", "x").select(".error").eachText())
        .containsExactly("Bitte geben Sie eine ganze Zahl ein.");

    Document thanks = order("<i>Jo", "jo@example.com", "2");
    assertThat(thanks.location()).endsWith("/de/products");
    assertThat(thanks.select(".thanks").html())
        .isEqualTo("Danke, &lt;i&gt;Jo! Wir liefern 2 × <b>Porzellantasse</b>.");
  }

  @Test
  void aProductsKindIsShownByItsConstant() throws IOException {
    assertThat(shop.text("/ru/products", ".cards li:nth-child(5)")).contains("Листовой чай");
  }

  @Test
  void anOrderAboveTheStockIsRefusedWithAPhrase() throws IOException {
    Document page = order("Jo", "jo@example.com", "4");

    assertThat(page.select(".error").eachText())
        .containsExactly(
            "So viel kann " + page.select(".brand").text() + " nicht liefern. 3 auf Lager.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/phrasebook", "/de/phrasebook", "/de/phrasebook/overrides.yml"})
  void strangersGetTheLogin(String path) throws IOException {
    assertThat(Jsoup.connect(shop.address(path)).get().location()).endsWith("/login");
  }

  @Test
  void earlySecurityAndVersionedResourcesWorkUnderAPrefix(@TempDir Path folder) throws Exception {
    try (Instance early =
        new Instance(
            folder,
            "--spring.security.filter.order=-200",
            "--spring.web.resources.chain.strategy.content.enabled=true")) {
      Document login = Jsoup.newSession().newRequest(early.address("/de/phrasebook")).get();
      assertThat(login.location()).isEqualTo(early.address("/de/login"));
      assertThat(login.select("link[rel=stylesheet]").attr("href")).matches("/de/shop-\\w+\\.css");

      FormElement form = login.expectForm("form");
      form.expectFirst("[name=username]").val("editor");
      form.expectFirst("[name=password]").val(early.password());
      assertThat(form.submit().post().location()).startsWith(early.address("/de/phrasebook"));
    }
  }

  @Test
  void anEditIsStoredInTheDatabaseAndShown() throws IOException {
    assertThat(shop.edit(shop.signIn(), "shop.name", "Teeladen")).isTrue();

    assertThat(shop.text("/de/products", ".brand")).isEqualTo("Teeladen");
  }

  private static Document order(String name, String email, String quantity) throws IOException {
    Connection session = Jsoup.newSession();
    FormElement form = session.newRequest(shop.address("/de/products/2")).get().expectForm("form");
    Map.of("name", name, "email", email, "quantity", quantity)
        .forEach((field, value) -> form.expectFirst("#" + field).val(value));
    return form.submit().post();
  }
}
