package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Catalog;
import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The setting {@code isolate}. Brackets stand for U+2068 and U+2069. */
class IsolateTest {
  private static final String TEXTS =
      """
      en:
        a: "%{name}!"
        english: "%{name}!"
        files: {one: "%{count} %{name}", other: "%{count} %{name}"}
        # @format name: java, other: auto, size: number(1), part: message(brand)
        formats: "%{name} %{other} %{size} %{part}"
        brand: Shop
        link: :a
        mail: "%{name} <%{other}>"
        page_html: '<a title="%{name}">%{name}</a><title>%{name}</title>%{other}'
      he:
        a: "%{name}."
        files: {one: "%{count} %{name}", two: "%{count} %{name}", other: "%{count} %{name}"}
        formats: "%{name} %{other} %{size} %{part}"
        brand: Shop
        mail: "%{name} <%{other}>"
        page_html: '<a title="%{name}">%{name}</a><title>%{name}</title>%{other}'
      """;

  private static final Catalog CATALOG = catalog("{isolate: true, rtl: [fr]}");
  private static final Translator HEBREW = CATALOG.in("he").translator();

  private static Catalog catalog(String settings) {
    return new Project()
        .file("locale.yml", settings)
        .file("all.yml", TEXTS)
        .catalog(new ArrayList<>());
  }

  private static String visible(String text) {
    return text.replace((char) 0x2068, '[').replace((char) 0x2069, ']');
  }

  private static String lookUp(String key) {
    return visible(
        HEBREW.translate(key, Map.of("name", "Ada", "other", "A&B", "size", 2, "count", "3")));
  }

  @Test
  void aTypedCallIsolatesAllButNumbers() {
    assertThat(visible(CATALOG.in("he").text(0, "Ada"))).isEqualTo("[Ada].");
    assertThat(visible(CATALOG.in("he").text(0, CharBuffer.wrap("Ada")))).isEqualTo("[Ada].");
    assertThat(CATALOG.in("he").text(0, 7)).isEqualTo("7.");
  }

  @Test
  void itIsOffUnlessSet() {
    assertThat(catalog("isolate: false").in("he").text(0, "Ada")).isEqualTo("Ada.");
  }

  @Test
  void theLanguageOfTheTextDecides() {
    assertThat(CATALOG.in("en").text(0, "Ada")).isEqualTo("Ada!");
    assertThat(lookUp("english")).isEqualTo("Ada!");
    assertThat(lookUp("link")).isEqualTo("[Ada].");
  }

  @Test
  void countsFormattedValuesAndPartsAreLeftAlone() {
    assertThat(lookUp("files")).isEqualTo("3 [Ada]");
    assertThat(lookUp("formats")).isEqualTo("[Ada] [A&B] 2.0 Shop");
  }

  @Test
  void argumentsThatAreNotProseAreLeftAlone() {
    assertThat(lookUp("page_html"))
        .isEqualTo("<a title=\"Ada\">[Ada]</a><title>Ada</title>[A&amp;B]");
    assertThat(lookUp("mail")).isEqualTo("[Ada] <[A&B]>");
  }

  @Test
  void anOverrideIsIsolatedButStoredAsWritten() {
    HEBREW.overrides().put(Wording.of(Locale.FRENCH, "a", "Salut %{name}"));

    assertThat(visible(CATALOG.in("fr").text(0, "Ada"))).isEqualTo("Salut [Ada]");
    assertThat(HEBREW.in(Locale.FRENCH).lookup("a").template()).contains("Salut %{name}");
  }
}
