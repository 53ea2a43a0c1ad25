package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class I18nTest {
  @AfterEach
  void removeSource() {
    I18n.setLocaleSource(null);
  }

  @Test
  void theInnermostLocaleWinsAndIsRestoredAfterAnException() {
    I18n.withLocale(
        Locale.GERMAN,
        () -> {
          Runnable failing =
              () -> {
                throw new IllegalStateException(I18n.locale().toString());
              };
          assertThatThrownBy(() -> I18n.withLocale(Locale.FRENCH, failing))
              .hasMessage("Optional[fr]");
          assertThat(I18n.locale()).contains(Locale.GERMAN);
        });

    assertThat(I18n.locale()).isEmpty();
  }

  @Test
  void inLocaleGivesTheValueAndRestoresTheLocale() {
    assertThat(I18n.inLocale(Locale.GERMAN, I18n::locale)).contains(Locale.GERMAN);
    assertThat(I18n.locale()).isEmpty();
  }

  @Test
  void theSourceIsAskedOutsideOfScopes() {
    I18n.setLocaleSource(() -> Locale.ITALIAN);

    assertThat(I18n.locale()).contains(Locale.ITALIAN);
    assertThat(I18n.withLocale(Locale.GERMAN, I18n::locale)).contains(Locale.GERMAN);
  }

  @Test
  void closingOutOfOrderLeavesNothingBehind() {
    I18n.Scope outer = I18n.use(Locale.GERMAN);
    I18n.Scope inner = I18n.use(Locale.FRENCH);
    outer.close();
    inner.close();

    assertThat(I18n.locale()).isEmpty();
  }

  @Test
  void aNewThreadInheritsNothing() {
    Optional<Locale> seen =
        I18n.withLocale(
            Locale.GERMAN,
            () ->
                CompletableFuture.supplyAsync(I18n::locale, task -> new Thread(task).start())
                    .join());

    assertThat(seen).isEmpty();
  }
}
