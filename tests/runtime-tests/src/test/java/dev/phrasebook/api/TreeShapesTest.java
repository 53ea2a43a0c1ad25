package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Translator;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Messages that are also namespaces, namespaces with forms, and lists with blanks. */
class TreeShapesTest {
  private final Project project = new Project();

  @Test
  void aKeyIsBothAMessageAndANamespace() {
    Translator t =
        project.translator(
            "de",
            """
            en:
              error.404: "No page %{path}"
              # @args code
              error: "Error %{code}"
              error.404.hint: Go back
              # @format count: number
              cart: {one: One item, other: "%{count} items"}
              cart.title: Cart
              # @select gender
              # @args n
              # @format n: number
              says: {female: She, male: He}
              says.title: Quote
              class: :cart.title
              class.name: Name
            de:
              error: {"404": "Keine Seite %{path}"}
              cart: {one: Ein Artikel, other: "%{count} Artikel", title: Korb}
            """);

    assertThat(
            project.eval(
                "Messages.in(\"de\").errorText(7)",
                "Messages.in(\"de\").error()._404Text(\"/a\")",
                "Messages.error()._404().hint()",
                "Messages.in(\"de\").cartText(2)",
                "Messages.in(\"de\").classText()",
                "Messages.says().title()"))
        .containsExactly("Error 7", "Keine Seite /a", "Go back", "2 Artikel", "Korb", "Quote");
    assertThat(t.lookup("cart").tree()).isEqualTo(Map.of("title", "Korb"));
    assertThat(t.translate("cart.one")).isEqualTo("Ein Artikel");
    assertThat(t.translate("says", Map.of("gender", "male"))).isEqualTo("He");
    assertThat(t.exists("error.500")).isFalse();
  }

  @Test
  void aCountPicksAFormOfANamespaceByTheRuleOfItsLocale() {
    Translator t =
        project.translator(
            "ru",
            """
            en:
              report: {one: One report, other: "%{count} reports", hint: Pick}
              file: {one: One file, other: "%{count} files", hint: Pick}
            ru:
              report: {one: "%{count} отчёт", few: "%{count} отчёта", many: "%{count} отчётов", other: "%{count} отчёта"}
            """);

    assertThat(t.translate("report", Map.of("count", 21))).isEqualTo("21 отчёт");
    assertThat(t.translate("report", Map.of("count", 5))).isEqualTo("5 отчётов");
    assertThat(t.translate("file", Map.of("count", 21))).isEqualTo("21 files");
    assertThat(t.lookup("report").isMessage()).isFalse();
    assertThat(t.lookup("report").templates())
        .containsOnlyKeys("one", "few", "many", "other", "hint");
  }

  @Test
  void blanksFallBackUnlessTheyAreMeant() {
    Translator t =
        project.translator(
            "de-AT",
            """
            en:
              sizes: [S, M, L, XL]
              steps: [Pay, Ship]
              days: [Mon, Tue, Wed]
            de:
              sizes: ["", Mittel, ~, Riesig]
              steps: {1: Zahlen, 2: Senden}
              days: {0: Mo, 2: Mi}
              number: {format: {separator: "", delimiter: ""}, currency: {format: {separator: "", format: "%n %u", unit: €, precision: ""}}}
            de-AT:
              sizes: [Klein, "", "", !!str ""]
            """);

    assertThat(t.lookup("sizes").list()).containsExactly("Klein", "Mittel", "L", "");
    assertThat(t.lookup("steps").list()).containsExactly("Zahlen", "Senden");
    assertThat(t.lookup("days").list()).containsExactly("Mo", "Tue", "Mi");
    assertThat(t.formats().currency(1234.5)).isEqualTo("1234,50 €");
  }

  @Test
  void anUndeclaredMappingTakesInTheFlatKeysBesideIt() {
    project.file(
        "en.yml", "en: {cart: {one: One item, other: '%{count} items'}, cart.title: Cart}");

    assertThat(
            project.eval(
                "Messages.cart().one()",
                "Messages.cart().title()",
                "Messages.translator().translate(\"cart\", Map.of(\"count\", 2))"))
        .containsExactly("One item", "Cart", "2 items");
  }
}
