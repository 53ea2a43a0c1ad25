package dev.phrasebook.spring.locale;

import static java.util.Locale.FRENCH;
import static java.util.Locale.GERMAN;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.app.Messages;
import dev.phrasebook.I18n;
import dev.phrasebook.internal.state.ReaderZone;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.TypeHint;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.i18n.LocaleContextHolder;

class SharedLocaleTest {
  private final Set<SharedLocale> ofCachedContexts = SharedLocale.open();
  private final AnnotationConfigApplicationContext context = start();

  private static AnnotationConfigApplicationContext start() {
    return new AnnotationConfigApplicationContext(LocaleAutoConfiguration.class);
  }

  /** Spring's test framework keeps the contexts of other tests open. */
  @BeforeEach
  void setOtherContextsAside() {
    ofCachedContexts.forEach(SharedLocale::destroy);
  }

  @AfterEach
  void reset() {
    context.close();
    ofCachedContexts.forEach(SharedLocale::afterPropertiesSet);
    I18n.setLocaleSource(null);
    LocaleContextHolder.resetLocaleContext();
    LocaleContextHolder.setDefaultLocale(null);
    LocaleContextHolder.setDefaultTimeZone(null);
  }

  @Test
  void theLatestChangeCountsForBothUntilItsScopeEnds() {
    TimeZone tokyo = TimeZone.getTimeZone("Asia/Tokyo");
    LocaleContextHolder.setTimeZone(tokyo);
    I18n.withLocale(
        GERMAN,
        () -> {
          assertThat(LocaleContextHolder.getLocale()).isEqualTo(GERMAN);
          assertThat(LocaleContextHolder.getTimeZone()).isEqualTo(tokyo);
          LocaleContextHolder.setLocale(FRENCH);
          assertThat(Messages.bye()).isEqualTo("Salut");
        });
    assertThat(I18n.locale()).isEmpty();
  }

  @Test
  void theReadersZoneIsSpringsWhereOneWasSet() {
    ZoneId tokyo = ZoneId.of("Asia/Tokyo");
    ZoneId lima = ZoneId.of("America/Lima");
    assertThat(ReaderZone.current().getId()).isEqualTo("UTC");

    LocaleContextHolder.setDefaultTimeZone(TimeZone.getTimeZone(lima));
    assertThat(ReaderZone.current()).isEqualTo(lima);
    LocaleContextHolder.setTimeZone(TimeZone.getTimeZone(tokyo));
    assertThat(ReaderZone.current()).isEqualTo(tokyo);
    assertThat(I18n.withZone(lima, () -> LocaleContextHolder.getTimeZone().toZoneId()))
        .isEqualTo(lima);
    assertThat(ReaderZone.current()).isEqualTo(tokyo);
  }

  @Test
  void theJvmsLocaleCountsOnlyAsSpringsDefault() {
    assertThat(I18n.locale()).isEmpty();
    LocaleContextHolder.setDefaultLocale(Locale.getDefault());
    assertThat(I18n.locale()).hasValue(Locale.getDefault());
  }

  @Test
  void theApplicationsSourceComesBetweenTheThreadAndSpringsDefault() {
    I18n.setLocaleSource(() -> GERMAN);
    LocaleContextHolder.setDefaultLocale(Locale.ITALIAN);
    assertThat(Messages.bye()).isEqualTo("Tschüss");
    LocaleContextHolder.setLocale(FRENCH);
    assertThat(Messages.bye()).isEqualTo("Salut");
  }

  @Test
  void theLastContextToCloseLeavesOnlyTheApplicationsSource() {
    I18n.setLocaleSource(() -> GERMAN);
    LocaleContextHolder.setLocale(FRENCH);
    start().close();
    assertThat(Messages.bye()).isEqualTo("Salut");
    context.close();
    assertThat(Messages.bye()).isEqualTo("Tschüss");
    assertThat(I18n.withLocale(GERMAN, () -> LocaleContextHolder.getLocale())).isEqualTo(FRENCH);
  }

  @Test
  void aScopeOutlivesTheContext() {
    I18n.withLocale(
        GERMAN,
        () -> {
          context.close();
          assertThat(Messages.bye()).isEqualTo("Tschüss");
        });
  }

  @Test
  void aResolverMayAskForAMessage() {
    LocaleContextHolder.setLocaleContext(() -> Messages.bye().equals("Bye") ? GERMAN : FRENCH);
    assertThat(Messages.bye()).isEqualTo("Tschüss");
  }

  @Test
  void springsFieldsAreHinted() {
    RuntimeHints hints = new RuntimeHints();
    new LocaleHints().registerHints(hints, null);
    assertThat(hints.reflection().typeHints().flatMap(TypeHint::fields).map(it -> it.getName()))
        .containsExactlyInAnyOrder("defaultLocale", "taskDecorator", "taskDecorator");
  }
}
