package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Catalog;
import dev.phrasebook.I18n;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The setting {@code jvm_locale}. */
class JvmLocaleTest {
  private final Locale before = Locale.getDefault();
  private final Catalog following = catalog(true);

  private static Catalog catalog(boolean jvmLocale) {
    return new Project()
        .file("locale.yml", "jvm_locale: " + jvmLocale)
        .file("all.yml", "{en: {bye: Bye}, de: {bye: Tschüss}, fr: {bye: Salut}}")
        .catalog(new ArrayList<>());
  }

  @AfterEach
  void restore() {
    Locale.setDefault(before);
    I18n.setLocaleSource(null);
  }

  @Test
  void eachCallReadsTheJvmsLocale() {
    ResourceBundle bundle = following.translator().bundle();

    Locale.setDefault(Locale.GERMANY);
    assertThat(following.text(0)).isEqualTo("Tschüss");
    assertThat(bundle.getLocale()).isEqualTo(Locale.GERMANY);

    Locale.setDefault(Locale.FRENCH);
    assertThat(bundle.getString("bye")).isEqualTo("Salut");
    assertThat(bundle.getLocale()).isEqualTo(Locale.FRENCH);

    for (Locale untranslated : List.of(Locale.JAPAN, Locale.ROOT)) {
      Locale.setDefault(untranslated);
      assertThat(following.text(0)).isEqualTo("Bye");
    }
  }

  @Test
  void anotherCatalogueKeepsItsDefaultLocale() {
    Locale.setDefault(Locale.GERMAN);

    assertThat(following.text(0)).isEqualTo("Tschüss");
    assertThat(catalog(false).text(0)).isEqualTo("Bye");
  }

  @Test
  void anyOtherLocaleWins() {
    Locale.setDefault(Locale.GERMAN);

    assertThat(following.in("fr").text(0)).isEqualTo("Salut");
    assertThat(I18n.withLocale(Locale.FRENCH, () -> following.text(0))).isEqualTo("Salut");
    I18n.setLocaleSource(() -> Locale.FRENCH);
    assertThat(following.text(0)).isEqualTo("Salut");
    I18n.setLocaleSource(() -> null);
    assertThat(following.text(0)).isEqualTo("Tschüss");
  }

  @Test
  void aTaskThatCapturedNoLocaleFollowsTheJvms() throws Exception {
    Locale.setDefault(Locale.GERMAN);
    Callable<String> task =
        () -> {
          String first = following.text(0);
          Locale.setDefault(Locale.FRENCH);
          return first + " " + following.text(0);
        };

    assertThat(I18n.capture(task).call()).isEqualTo("Tschüss Salut");
  }
}
