package dev.phrasebook.spring;

import static java.util.Locale.ENGLISH;
import static java.util.Locale.GERMAN;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.app.Messages;
import com.example.app.Room;
import com.example.billing.Texts;
import dev.phrasebook.I18n;
import dev.phrasebook.Phrase;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.util.SerializationUtils;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import tools.jackson.databind.json.JsonMapper;

class PhrasesTest {
  private static final ApplicationContextRunner APP =
      Starter.CONTEXT.withPropertyValues("phrasebook.messages=com.example.app.Messages");
  private static final Phrase BYE = Messages.later(m -> m.bye());

  record Reply(Phrase text) {}

  @Test
  void aResolvableGivesItsOwnCataloguesTextInTheAskedLocale() {
    APP.run(
        context -> {
          assertThat(context.getMessage(Resolvables.of(BYE), GERMAN)).isEqualTo("Tschüss");
          assertThat(context.getMessage(Resolvables.of(Texts.later(m -> m.bye())), GERMAN))
              .isEqualTo("Auf Wiedersehen");
        });
  }

  @Test
  void errorsKeepTheirPhraseThroughASession() {
    Errors errors = new DirectFieldBindingResult(new Reply(BYE), "reply");
    I18n.withLocale(
        ENGLISH,
        () -> {
          Resolvables.reject(errors, BYE);
          Resolvables.rejectValue(errors, "text", Messages.later(m -> m.hi("{O'Neil", "Ulm")));
        });
    FieldError error = SerializationUtils.clone(errors.getFieldError("text"));

    assertThat(error.getCode()).isEqualTo("hi");
    assertThat(error.getDefaultMessage()).isEqualTo("Hi {O'Neil, from Ulm");
    APP.run(
        context -> {
          assertThat(context.getMessage(error, GERMAN)).isEqualTo("Aus Ulm grüßt {O'Neil");
          assertThat(context.getMessage(errors.getGlobalError(), GERMAN)).isEqualTo("Tschüss");
        });
  }

  @Test
  void anArgumentIsShownInTheAskedLocale() {
    Object[] bye = {BYE, "Ulm"};
    Object[] markup = {Messages.later(m -> m.noteHtml("<"))};
    APP.run(
        context -> {
          assertThat(context.getMessage("hi", bye, GERMAN)).isEqualTo("Aus Ulm grüßt Tschüss");
          assertThat(context.getMessage("legacy", bye, GERMAN)).isEqualTo("Still here, Tschüss");
          assertThat(context.getMessage("billing.due", bye, GERMAN))
              .isEqualTo("Ulm schuldet Tschüss");
          assertThat(context.getMessage("nothing", bye, "{0}!", GERMAN)).isEqualTo("Tschüss!");
          assertThat(context.getMessage("note_html", markup, GERMAN))
              .isEqualTo("<b><b>&lt;</b></b>");
        });
  }

  @Test
  void enumsAndPartsTakeTheirArgumentsByPosition() {
    APP.run(
        context -> {
          assertThat(context.getMessage("room", new Object[] {Room.TWIN_BED, "Jo"}, GERMAN))
              .isEqualTo("ein Zweibettzimmer für Jo");
          assertThat(context.getMessage("room.single", null, GERMAN)).isEqualTo("ein Einzelzimmer");
          assertThat(context.getMessage("sent", new Object[] {1}, ENGLISH))
              .isEqualTo("One file sent to Teapot Inn");
        });
  }

  @Test
  void jacksonWritesTheTextInTheCurrentLocale() {
    assertThat(I18n.withLocale(GERMAN, () -> new JsonMapper().writeValueAsString(new Reply(BYE))))
        .isEqualTo("{\"text\":\"Tschüss\"}");
  }
}
