package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.app.Messages;
import dev.phrasebook.I18n;
import dev.phrasebook.Wording;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.DefaultMessageSourceResolvable;

class MessageSourceTest {
  private static Site site;

  record Form(
      @Size(max = 3, message = "{too_long}") String name,
      @Min(value = 2, message = "{bye}, under {value}") int age) {}

  @BeforeAll
  static void start() {
    site = new Site("spring.main.web-application-type=none");
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  private static String message(String code, Object... args) {
    return site.context.getMessage(code, args, Locale.GERMAN);
  }

  @Test
  void argumentsComeInTheOrderOfTheGeneratedMethodOrByName() {
    assertThat(message("hi", "Jo", "Ulm")).isEqualTo("Aus Ulm grüßt Jo");
    assertThat(message("hi", Map.of("town", "Ulm", "name", "Jo"))).isEqualTo("Aus Ulm grüßt Jo");
    assertThat(message("hi", new DefaultMessageSourceResolvable("bye"), "Ulm"))
        .isEqualTo("Aus Ulm grüßt Tschüss");
    assertThat(message("files", 2)).isEqualTo("2 files");
    assertThat(message("note_html", "<")).isEqualTo("<b>&lt;</b>");
  }

  @Test
  void formatsAndOrdinalsApplyAsInTypedCalls() {
    LocalDate due = LocalDate.of(2031, 4, 9);

    assertThat(message("invoice", 1234.5, due))
        .isEqualTo(Messages.in("de").invoice(1234.5, due))
        .isEqualTo(message("invoice", Map.of("due", due, "total", 1234.5)))
        .matches("1\\.234,50\\h€ bis 9\\. April 2031");
    assertThat(site.context.getMessage("place", new Object[] {22}, Locale.ENGLISH))
        .isEqualTo("22nd");
  }

  @Test
  void aConstraintsLimitIsFormatted() {
    record Bulk(@Min(value = 10_000, message = "{too_few}") int pieces) {}

    assertThat(violations(new Bulk(1), Locale.GERMAN))
        .containsExactly(Messages.in("de").tooFew(10_000))
        .containsExactly("Mindestens 10.000");
  }

  @Test
  void otherCodesGoToTheBundlesAndThenAsSpringExpects() {
    assertThat(message("legacy", "Jo")).isEqualTo("Still here, Jo");
    assertThat(site.context.getMessage("nothing", null, "Default", Locale.GERMAN))
        .isEqualTo("Default");
    assertThatThrownBy(() -> message("nothing")).isInstanceOf(NoSuchMessageException.class);
  }

  @Test
  void aCodeWithAnEmptyPartGetsTheDefaultMessage() {
    assertThat(
            List.of(".bye", "bye.", "..bye", "bye..", ".bye.", "dialog..Done", ".dialog.Done", "."))
        .allSatisfy(
            code ->
                assertThat(site.context.getMessage(code, null, "Default", Locale.GERMAN))
                    .isEqualTo("Default"));
    assertThatThrownBy(() -> message(".bye")).isInstanceOf(NoSuchMessageException.class);
  }

  @Test
  void dotsThatArePunctuationFindTheConvertedKey() {
    assertThat(List.of("bye...", "...bye", "Saved.", "All saved.", "dialog.Done..."))
        .map(MessageSourceTest::message)
        .containsExactly("Tschüss", "Tschüss", "It is saved.", "All is saved.", "It is done.");
  }

  @Test
  void constraintsReadTheCatalogueAndNeverEvaluateIt() {
    Messages.translator()
        .overrides()
        .put(Wording.of(Locale.FRENCH, "too_long", "${1+1} {max} \\ l'%{count}"));

    assertThat(violations(Locale.GERMAN))
        .containsExactlyInAnyOrder("At most 3 letters", "Tschüss, under 2");
    assertThat(violations(Locale.FRENCH)).contains("${1+1} {max} \\ l'3");

    Messages.translator().overrides().put(Wording.of(Locale.FRENCH, "too_long", Map.of()));
  }

  private static List<String> violations(Locale locale) {
    return violations(new Form("long", 1), locale);
  }

  private static List<String> violations(Object form, Locale locale) {
    LocaleContextHolder.setLocale(locale);
    try {
      return I18n.withLocale(
          locale,
          () ->
              site.context.getBean(Validator.class).validate(form).stream()
                  .map(ConstraintViolation::getMessage)
                  .toList());
    } finally {
      LocaleContextHolder.resetLocaleContext();
    }
  }
}
