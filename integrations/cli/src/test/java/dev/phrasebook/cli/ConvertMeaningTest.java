package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What validators, Spring and other libraries make of a text survives its conversion. */
class ConvertMeaningTest {
  private static final String CONVERT = "convert ./in --output ./out";

  private UserFolder user;

  @BeforeEach
  void aFolder(@TempDir Path root) {
    user = new UserFolder(root);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k=${validatedValue} is no address",
        "k=${formatter.format('%1$.2f', validatedValue)} is too much",
        "k={min} letter${min > 1 ? 's' : ''}",
        "k={jakarta.validation.constraints.NotNull.message}!",
        "k=One of {allowed}",
        "k=Use \\\\{ and \\\\}",
        "ValidIban.form.iban=That can''t be",
        "problemDetail.app.Gone=It's gone",
        "d..e=Dots",
        "d..e=Same\nd.e=Same",
        "Wait...=Wait"
      })
  void whatALocaleFileWouldShowOtherwiseStays(String entries) throws IOException {
    user.write("in/messages.properties", "a=A {0}\n" + entries).ok(CONVERT);

    assertThat(user.read("messages.properties")).isEqualTo(entries + "\n");
  }

  @Test
  void aKeyThatStaysKeepsAllThatItRefersTo() throws IOException {
    user.write("in/ValidationMessages.properties", "blank={label} is required")
        .write("in/messages.properties", "label={word.name}:\nword.name=Name\nhi=Hi ${user.name}")
        .write("in/messages_de.properties", "word.name=Der Name\nhi=Hallo ${user.name}")
        .ok(CONVERT);

    assertThat(user.read("ValidationMessages.properties")).startsWith("blank=");
    assertThat(user.read("messages.properties")).isEqualTo("label={word.name}:\nword.name=Name\n");
    assertThat(user.read("messages_de.properties")).isEqualTo("word.name=Der Name\n");
  }

  @Test
  void aNameInIcusBundleIsAnArgumentEvenIfItIsAKey() throws IOException {
    user.write("in/m.properties", "name=Name\nhi=Hi {name}\nn={n, plural, one {a} other {b}}");

    assertThat(user.ok(CONVERT)).contains("stay in bundles: 0");
  }

  @Test
  void aProblemsDetailGetsArgumentsAndItsTitleNone() throws IOException {
    user.write(
            "in/messages.properties",
            "problemDetail.Gone=We can''t\nproblemDetail.title.Gone=It's gone\nSize.a.b=Won''t fit")
        .ok(CONVERT);

    assertThat(user.read("out/en.yml")).contains("We can't", "It's gone", "Won't fit");
  }

  @Test
  void manyDoubledApostrophesSuggestTheFlag() throws IOException {
    String flag = "--always-use-message-format";
    user.write("in/m.properties", "a=It''s\nb=Don''t");
    assertThat(user.ok(CONVERT)).doesNotContain(flag).contains("phrasebook adopt");

    user.write("in/m_fr.properties", "a=C''est");
    assertThat(user.ok(CONVERT + " --force")).contains("3 texts without arguments", flag);
    assertThat(user.ok(CONVERT + " --force " + flag)).doesNotContain(flag);
  }

  @Test
  void theFlagIsWrittenToNewSettingsAndAddedToOldOnes() throws IOException {
    String convert = "convert ./in --always-use-message-format --output ./";
    String line = "\nalways_use_message_format: true\n";
    user.write("in/m.properties", "a=It''s")
        .write("old/locale.yml", "# Ours\ndefault: en")
        .write("flow/locale.yml", "{default: en}");

    user.ok(convert + "new");
    assertThat(user.read("new/locale.yml")).endsWith(line);
    user.ok(convert + "old");
    assertThat(user.read("old/locale.yml")).startsWith("# Ours\ndefault: en\n#").endsWith(line);
    assertThat(user.run(convert + "flow").out()).contains("Set always_use_message_format: true");
    assertThat(user.read("flow/locale.yml")).isEqualTo("{default: en}");
  }

  @Test
  void oneArgumentAsDateAndTimeGetsAPatternInEachLocale() throws IOException {
    user.write(
            "in/en.json",
            "{\"seen\": \"Seen {t, date, long} at {t, time, short}.\", \"time\": \"Time\"}")
        .write("in/de.json", "{\"seen\": \"Um {t, time, short} am {t, date, long}\"}")
        .write("in/fr.json", "{\"seen\": \"Vu le {t, date, long}\"}")
        .ok(CONVERT);

    assertThat(user.read("out/en.yml"))
        .contains("t: time(seen_t)", "Seen %{t}.", "%B %-d, %Y at %-I:%M");
    assertThat(user.read("out/de.yml")).contains("Um %{t}", "%H:%M am %-d. %B %Y");
    assertThat(user.read("out/fr.yml")).contains("%-d %B %Y");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "arb"})
  void aDateInDigitsKeepsItsCentury(String kind) throws IOException {
    String text =
        kind.equals("json")
            ? "{\"born\": \"{{d, datetime}}\"}"
            : "{\"born\": \"{d}\", \"@born\": {\"placeholders\": {\"d\": {\"format\": \"yMd\"}}}}";
    user.write("in/en." + kind, text).write("in/de." + kind, text).ok(CONVERT);

    assertThat(user.read("out/en.yml")).contains("d: date(numeric)", "%-m/%-d/%Y");
    assertThat(user.read("out/de.yml")).contains("%d.%m.%Y");
  }

  @ParameterizedTest
  @ValueSource(strings = {"m_lol_US.properties", "lol_US/m.properties", "lol_US/translation.json"})
  void aMadeUpLanguageWithACountryIsALocale(String name) throws IOException {
    user.write("in/m.properties", "a=Hello")
        .write("in/" + name, name.endsWith("json") ? "{\"a\": \"Oh hai\"}" : "a=Oh hai")
        .run(CONVERT);

    assertThat(user.read("out/en.yml")).contains("Hello");
    assertThat(user.read("out/lol-US.yml")).contains("Oh hai");
  }

  @Test
  void aShortBaseNameIsNoMadeUpLanguage() throws IOException {
    user.write("in/app.properties", "a=Hello")
        .write("in/app_DE.properties", "a=Hallo")
        .run(CONVERT);

    assertThat(user.read("out/de.yml")).contains("Hallo");
  }
}
