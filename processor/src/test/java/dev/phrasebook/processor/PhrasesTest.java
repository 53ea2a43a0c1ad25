package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What {@code Messages.later} gives. */
class PhrasesTest {
  @RegisterExtension final Project project = new Project();

  @BeforeEach
  void writeFiles() {
    project
        .options("-Xlint:all", "-Werror")
        .file(
            "all.yml",
            """
            en:
              later: "Remind %{name}"
              mail: {subject: "Hi %{name}"}
              unread: {one: One message, other: "%{count} messages"}
              full: "Disk <full>"
              failed: "Failed: %{reason}"
              failed_html: "<b>%{reason}</b>"
              # @format all: list
              several: "%{all}"
              days: [Mon]
              # @format at: clock(short)
              starts: "%{at}"
            de:
              mail: {subject: "Hallo %{name}"}
              full: Platte voll
              failed: "Fehler: %{reason}"
            """)
        .source(
            "app.Try",
            """
            package app;
            import dev.phrasebook.Phrase;
            import java.io.*;
            import java.util.*;
            class Try {
              static final Phrase FULL = Messages.later(m -> m.full());
              static final Phrase HI = Messages.later(m -> m.mail().subject("Kim"));
              static final Phrase NOON = Messages.later(m -> m.starts(java.time.Instant.parse("2031-04-09T12:00:00Z")));
              static char firstOfNoon(String locale, String zone) {
                return dev.phrasebook.I18n.withLocale(Locale.forLanguageTag(locale),
                    () -> dev.phrasebook.I18n.withZone(java.time.ZoneId.of(zone), () -> NOON.charAt(0)));
              }
              static String refusal(Runnable action) {
                try { action.run(); return "none"; }
                catch (IllegalArgumentException e) { return e.getMessage().split("\\\\. ")[0]; }
              }
              static Phrase ofAListThatIsThenCleared() {
                List<String> all = new ArrayList<>(List.of("a", "b"));
                Phrase phrase = Messages.later(m -> m.several(all));
                all.clear();
                return phrase;
              }
              static Phrase copy(Phrase phrase) {
                try {
                  var bytes = new ByteArrayOutputStream();
                  new ObjectOutputStream(bytes).writeObject(phrase);
                  return (Phrase) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
                } catch (IOException | ClassNotFoundException e) { throw new IllegalStateException(e); }
              }
            }
            """);
  }

  @Test
  void aPhraseIsTranslatedWhenItIsShown() {
    assertThat(
            project.eval(
                "Try.HI.in(Locale.GERMAN)",
                "Try.HI",
                "I18n.withLocale(Locale.GERMAN, () -> new StringBuilder().append(Try.HI))",
                "Try.HI.charAt(1)",
                "Try.HI.key() + Try.HI.arguments()",
                "Try.FULL.html(Locale.ENGLISH)",
                "Messages.later(m -> m.failedHtml(\"<\")).html(Locale.ENGLISH)",
                "Messages.later(\"Kim\")"))
        .containsExactly(
            "Hallo Kim",
            "Hi Kim",
            "Hallo Kim",
            "i",
            "mail.subject{name=Kim}",
            "Disk &lt;full&gt;",
            "<b>&lt;</b>",
            "Remind Kim");
  }

  @Test
  void aPhraseIsAValue() {
    assertThat(
            project.eval(
                "Set.of(Messages.later(m -> m.unread(3))).contains(Messages.later(m -> m.unread(Integer.valueOf(3))))",
                "Messages.later(m -> m.unread(3)).equals(Messages.later(m -> m.unread(4)))",
                "Try.ofAListThatIsThenCleared()",
                "Try.copy(Try.HI).equals(Try.HI)",
                "Try.copy(Messages.later(m -> m.failed(Try.FULL))).in(Locale.GERMAN)"))
        .containsExactly("true", "false", "a and b", "true", "Fehler: Platte voll");
  }

  @Test
  void anArgumentTakesTheLocaleOfItsMessageAndIsEscapedOnce() {
    assertThat(
            project.eval(
                "Messages.in(\"de\").failed(Try.FULL)",
                "Messages.in(\"de\").translator().translate(\"failed\", Map.of(\"reason\", Try.FULL))",
                "Messages.in(\"de\").several(List.of(Try.FULL, Try.HI))",
                "Messages.failedHtml(Try.FULL)",
                "Messages.failedHtml(Messages.later(m -> m.failedHtml(\"&\")))"))
        .containsExactly(
            "Fehler: Platte voll",
            "Fehler: Platte voll",
            "Platte voll und Hallo Kim",
            "<b>Disk &lt;full&gt;</b>",
            "<b><b>&amp;</b></b>");
  }

  @Test
  void aSharedPhraseGivesEachReaderTheirOwnCharacters() {
    assertThat(
            project.eval(
                "Try.firstOfNoon(\"en\", \"Asia/Tokyo\")",
                "Try.firstOfNoon(\"en\", \"America/New_York\")",
                "Try.firstOfNoon(\"en\", \"Asia/Tokyo\")",
                "Try.firstOfNoon(\"en-GB\", \"Asia/Tokyo\")"))
        .containsExactly("9", "8", "9", "2");
  }

  @Test
  void theLambdaMustReturnExactlyOneMessage() {
    assertThat(
            project.eval(
                "Try.refusal(() -> Messages.later(m -> Messages.full()))",
                "Try.refusal(() -> Messages.later(m -> m.full().strip()))",
                "Try.refusal(() -> Messages.later(m -> m.failed(m.full())))",
                "Try.refusal(() -> Messages.later(m -> m.days().get(0)))"))
        .containsExactly(
            "The lambda of later() calls no message of its parameter",
            "The lambda of later() returns something else than full gave",
            "The lambda of later() calls both full and failed",
            "The lambda of later() calls the list days");
  }
}
