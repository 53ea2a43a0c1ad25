package dev.phrasebook.analysis.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import dev.phrasebook.internal.locale.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocaleNamesTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @ParameterizedTest
  @CsvSource({
    "sr@latin, sr-Latn",
    "sr_RS.UTF-8@latin, sr-Latn-RS",
    "uz@cyrillic, uz-Cyrl",
    "ca@valencia, ca-valencia",
    "de_DE.UTF-8, de-DE",
    "de_DE.ISO-8859-15@euro, de-DE",
    "ru_RU.KOI8-R, ru-RU",
    "ja_JP.eucJP, ja-JP"
  })
  void posixNamesWorkAsFilesFoldersAndRoots(String name, String tag) {
    folder
        .file("en.yml", "en: {a: A, b: B, c: C}")
        .file(name + ".yml", "a: 1")
        .file(name + "/more.yml", "b: 2")
        .file("rooted.yml", name + ": {c: 3}");
    assertThat(Tag.of(name)).hasToString(tag);
    assertThat(folder.texts()).hasSize(6).contains(tag + ".a=1", tag + ".b=2", tag + ".c=3");
    assertThat(folder.complaints()).isEmpty();
  }

  @Test
  void aMadeUpLanguageWithACountryNamesAFileThatHasNoOtherLocale() {
    folder
        .file("en.yml", "en: {a: A, cart: {b: B}}")
        .file("lol_US.yml", "a: 1")
        .file("lol_US/more.yml", "cart: {b: 2}")
        .file("faq_US/more.yml", "en: {c: 3}");
    assertThat(folder.texts()).contains("lol-US.a=1", "lol-US.cart.b=2", "en.c=3");
  }

  @Test
  void filesMayBeNamedLikeBundles() {
    folder
        .file("messages.yml", "cart: {a: A}")
        .file("messages_pt_BR.yml", "cart: {a: B}")
        .file("messages_id.yml", "cart: {a: C}")
        .file("mail_en.yml", "b: D")
        .file("mail_it.yml", "b: E");
    assertThat(folder.texts())
        .containsExactlyInAnyOrder(
            "en.cart.a=A", "pt-BR.cart.a=B", "id.cart.a=C", "en.b=D", "it.b=E");
    assertThat(folder.complaints()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "it, it",
    "no, no",
    "id, id",
    "fil, fil",
    "ru_lv, ru-lv",
    "en-x-pseudo, en-x-pseudo",
    "de_CH_1901, de-CH-1901",
    "de_formal, de-formal"
  })
  void aTranslationBesideItsBaseFileHasItsSuffix(String suffix, String tag) {
    folder.file("mail.yml", "subject: A").file("mail_" + suffix + ".yml", "subject: B");
    assertThat(folder.texts()).containsExactlyInAnyOrder("en.subject=A", tag + ".subject=B");
  }

  @Test
  void aBaseNameMayEndInACode() {
    folder
        .file("user.yml", "a: A")
        .file("user_de.yml", "a: B")
        .file("user_id.yml", "b: C")
        .file("user_id_de.yml", "b: D");
    assertThat(folder.texts()).containsExactlyInAnyOrder("en.a=A", "de.a=B", "en.b=C", "de.b=D");
  }

  @Test
  void aFolderOutranksASuffix() {
    folder.file("en/order.yml", "a: A").file("en/order_id.yml", "a: A\nid: {b: B}");
    assertThat(folder.texts()).containsExactlyInAnyOrder("en.a=A", "en.id.b=B");
  }

  @Test
  void aWordAtTheEndOfANameIsNoLocale() {
    folder
        .file("en/order_id.yml", "a: A")
        .file("reply_to.yml", "en: {b: B}")
        .file("user_id.yml", "c: C");
    assertThat(folder.texts()).containsExactly("en.a=A", "en.b=B");
    assertThat(folder.complaints())
        .singleElement()
        .asString()
        .contains("user_id.yml", "names no locale");
  }

  @Test
  void namespacesDoNotBecomeLocales() {
    folder
        .file("en.yml", "menu: {open: A}\nid: {card: B}")
        .file("de/cards.yml", "id: {card: C}")
        .file("de/x.yml", "my-account: {x: D}")
        .file("a.yml", "menu: {open: E}")
        .file("b.yml", "footer: {legal: F}");
    assertThat(folder.analyse().writtenLocales()).containsExactly(Tag.of("de"), Tag.of("en"));
    assertThat(folder.complaints()).hasSize(2).allMatch(line -> line.contains("is not read"));
  }

  @Test
  void aMadeUpRootThatTranslatesIsALocale() {
    folder
        .file("en.yml", "en: {hi: Hello, pirate: Pirate}")
        .file("custom.yml", "pirate: {hi: Ahoy}");
    assertThat(folder.texts()).contains("pirate.hi=Ahoy");
    assertThat(folder.complaints()).isEmpty();
  }

  @Test
  void aFolderOfOtherFormatsSaysSo() {
    assertThat(folder.file("README.md", "").complaints()).isEmpty();
    assertThat(folder.file("messages.properties", "a=b").complaints())
        .singleElement()
        .asString()
        .contains("messages.properties", "convert");
    assertThat(folder.analyse().errors()).isEmpty();
  }
}
