package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phrasebook.Catalog;
import dev.phrasebook.I18n;
import dev.phrasebook.Locales;
import dev.phrasebook.Translator;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalesTest {
  private final Project project = new Project();
  private final List<String> opened = new ArrayList<>();
  private Catalog catalog;
  private Locales locales;

  @BeforeEach
  void open() {
    project.file(
        "locale.yml",
        "{available: [en, de, pt-BR, zh-TW, ar, pirate], names: {pirate: Pirate}, rtl: [pirate], fallbacks: {ar: [de]}}");
    project.file(
        "all.yml",
        """
        en:
          hi_html: '<a title="a > b %{x}">Hi &amp; %{name}</a>'
          mail: {one: Mail, other: "%{count} mails"}
          date: {formats: {default: "%Y or %m"}}
        de: {mail: Post}
        pt-BR: {mail: Correio}
        zh-TW: {mail: 郵件}
        ar: {mail: بريد}
        pirate: {mail: Bottle}
        fr: {mail: Courrier}
        """);
    catalog = project.catalog(opened);
    locales = catalog.translator().locales();
  }

  @Test
  void aLanguageMenu() {
    assertThat(locales.available())
        .extracting(locales::name)
        .containsExactly(
            "English", "Deutsch", "português (Brasil)", "中文 (台灣)", "العربية", "Pirate");
    assertThat(locales.available())
        .filteredOn(locales::isRightToLeft)
        .extracting(Locale::getLanguage)
        .containsExactly("ar", "pirate");
    assertThat(locales.fallbacks(Locale.forLanguageTag("ar-EG")))
        .extracting(Locale::getLanguage)
        .containsExactly("ar", "de", "en");
    assertThat(locales.find("PT_br")).contains(Locale.forLanguageTag("pt-BR"));
    assertThat(locales.find("fr")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      de-CH, en;q=0.9         | de
      fr, ar;q=0.2, pt;q=0.8  | pt-BR
      zh-HK                   | zh-TW
      zh-CN                   | en
      fr, *;q=0.5             | en
      *, en;q=0               | de
      en;q=0.1, *;q=0.5       | de
      de-AT, de;q=0           | en
      de;q=high               | en
      de, <script>            | en
      ''                      | en
                              | en
      """)
  void acceptLanguage(String header, String best) {
    assertThat(locales.bestMatch(header).toLanguageTag()).isEqualTo(best);
  }

  @Test
  void unavailableLocalesCanBeRefused() {
    assertThat(catalog.in("fr").translator().translate("mail")).isEqualTo("Courrier");
    locales.refuseUnavailable(true);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> catalog.in("fr"))
        .withMessageContaining("fr is not among");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> I18n.withLocale(Locale.FRENCH, () -> catalog.translator().translate("mail")));
    assertThat(catalog.in("DE").translator().translate("mail")).isEqualTo("Post");
  }

  @Test
  void preloadingLeavesNothingToRead() {
    locales.preload();
    opened.clear();
    locales
        .available()
        .forEach(locale -> catalog.in(locale).translator().translate("mail", Map.of("count", 1)));

    assertThat(opened).isEmpty();
  }

  @Test
  void thePseudoLocalesLeavePlaceholdersMarkupAndFormatsAlone() {
    Translator accented = catalog.in("en-XA").translator();

    assertThat(accented.translate("hi_html", Map.of("x", "x", "name", "Al")))
        .isEqualTo("[<a title=\"a > b x\">Ĥî &amp; Al</a>~]");
    assertThat(accented.translate("mail", Map.of("count", 2))).isEqualTo("[2 ɱáîļš~~]");
    assertThat(accented.formats().localize(LocalDate.of(2024, 3, 5))).isEqualTo("2024 or 03");
    assertThat(
            project
                .eval("Messages.in(\"ar-XB\").mail(2)")
                .get(0)
                .codePoints()
                .filter(code -> code > 127))
        .containsExactly(0x200f, 0x202e, 0x202c, 0x200f);
    assertThat(locales.isRightToLeft(Locale.forLanguageTag("ar-XB"))).isTrue();
  }

  @Test
  void theLocaleIsCarriedIntoAPoolAndNeverStaysThere() throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    try {
      Executor carrying = I18n.propagating(pool);
      CompletableFuture<Optional<Locale>> carried =
          I18n.withLocale(
              Locale.GERMAN, () -> CompletableFuture.supplyAsync(I18n::locale, carrying));
      Callable<Optional<Locale>> captured =
          I18n.withLocale(Locale.ITALIAN, () -> I18n.capture(() -> I18n.locale()));
      carrying.execute(() -> I18n.use(Locale.FRENCH));

      assertThat(carried.get()).contains(Locale.GERMAN);
      assertThat(pool.submit(captured).get()).contains(Locale.ITALIAN);
      assertThat(pool.submit(I18n::locale).get()).isEmpty();
    } finally {
      pool.shutdown();
    }
  }
}
