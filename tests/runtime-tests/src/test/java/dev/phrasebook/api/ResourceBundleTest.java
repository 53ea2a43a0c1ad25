package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.jstl.fmt.LocalizationContext;
import java.io.IOException;
import java.io.StringReader;
import java.text.MessageFormat;
import java.time.Instant;
import java.util.Collections;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.PropertyResourceBundle;
import java.util.Random;
import java.util.ResourceBundle;
import org.apache.taglibs.standard.tag.rt.fmt.MessageTag;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockPageContext;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code translator.bundle()}, alone and in libraries that take a resource bundle. */
class ResourceBundleTest {
  private static final String YAML =
      """
      en:
        tool: {usage: {description: "Brews tea"}, strong: "Don't stop early"}
        # @positions name, count
        won: {zero: "%{name} won't win", one: "%{name} won once", other: "%{name} won %{count} times"}
        rooms: {one: One room, other: "%{count} rooms"}
        brand: Tea's Inn
        # @format inn: message(brand), rooms: message(rooms), price: currency(EUR)
        stay: "%{price} in %<year>d: %{rooms} at %{inn}"
        # @select who
        says: {she: She says, other: They say}
        days: [Mon, Tue]
      ru:
        tool: {usage: {description: Заваривает чай}}
        rooms: {one: "%{count} номер", few: "%{count} номера", many: "%{count} номеров"}
      """;

  private final Project project = new Project();

  private static String format(ResourceBundle bundle, String key, Object... arguments) {
    return new MessageFormat(bundle.getString(key), bundle.getLocale()).format(arguments);
  }

  @Test
  void everyListedKeyGivesAString() {
    ResourceBundle bundle = project.translator("en", YAML).bundle();

    assertThat(bundle.keySet())
        .contains("tool.strong", "won", "says.she", "days.1")
        .allMatch(key -> bundle.containsKey(key) && !bundle.getString(key).isEmpty());
    assertThat(bundle.getString("tool.strong")).isEqualTo("Don't stop early");
    assertThat(bundle.getStringArray("days")).containsExactly("Mon", "Tue");
    assertThatThrownBy(() -> bundle.getString("tool")).isInstanceOf(MissingResourceException.class);
  }

  @Test
  void patternsKeepPositionsFormatsAndParts() {
    ResourceBundle bundle = project.translator("en", YAML).bundle();

    assertThat(format(bundle, "won", "Kim", 0)).isEqualTo("Kim won't win");
    assertThat(format(bundle, "won", "Kim", 1.5)).isEqualTo("Kim won 1.5 times");
    assertThat(format(bundle, "stay", 1200, 2031, 2))
        .isEqualTo("1,200.00 EUR in 2031: 2 rooms at Tea's Inn");
  }

  @Test
  void aTranslationThatShowsNoArgumentIsStillAPattern() {
    ResourceBundle bundle =
        project.translator("fr", "{en: {gone: '%{arg0} left'}, fr: {gone: C'est fini}}").bundle();

    assertThat(format(bundle, "gone", "Kim")).isEqualTo("C'est fini");
  }

  @Test
  void convertedTextsShowWhatTheirPatternsShowed() {
    Map<String, String> originals =
        Map.of(
            "quoted", "It''s '{'{0}'}' of {1}",
            "second", "Only {1}",
            "numbers", "{0,number,integer} {1,number,#}",
            "files", "{1} has {0,choice,0#no files|1#one file|1<{0} files}",
            "styles", "{2,date,long} {3,time,short}",
            "day", "{2,date,yyyy-MM-dd}",
            "moment", "{2,date,EEE, d MMMM ''yy 'at {'hh:mm:ss a'}' 100%}");
    String converted =
        """
        en:
          quoted: It's {%{arg0}} of %{arg1}
          # @args arg0, arg1
          second: Only %{arg1}
          # @format arg0: number(0)
          numbers: "%{arg0} %<arg1>.0f"
          files: {zero: "%{arg1} has no files", one: "%{arg1} has one file", other: "%{arg1} has %{count} files"}
          # @args arg0, arg1, arg2, arg3
          # @format arg2: date(long), arg3: clock(short)
          styles: "%{arg2} %{arg3}"
          # @args arg0, arg1, arg2
          # @format arg2: date(iso)
          day: "%{arg2}"
          # @args arg0, arg1, arg2
          # @format arg2: time(odd)
          moment: "%{arg2}"
          date: {formats: {iso: "%Y-%m-%d"}}
          time: {formats: {odd: "%a, %-d %B '%y at {%I:%M:%S %p} 100%%"}}
        """;
    project.file("locale.yml", "formats: {'*': java}");
    Date date = Date.from(Instant.parse("2031-03-04T15:06:07Z"));
    Object[] arguments = {1234567, 8765.25, date, date};

    for (String locale : new String[] {"en", "de"}) {
      ResourceBundle bundle = project.translator(locale, converted).bundle();
      originals.forEach(
          (key, original) ->
              assertThat(format(bundle, key, arguments))
                  .isEqualTo(new MessageFormat(original, bundle.getLocale()).format(arguments)));
    }
  }

  @Test
  void aSettingMakesEveryTextAPattern() {
    Translator translator =
        project
            .file("locale.yml", "always_use_message_format: true")
            .file("more.yml", "en: {set: \"It's {a}, '{0}'\", hints: [Don't]}")
            .translator("en", YAML);
    ResourceBundle bundle = translator.bundle();

    assertThat(bundle.getString("tool.strong")).isEqualTo("Don''t stop early");
    assertThat(bundle.getStringArray("hints")).containsExactly("Don''t");
    assertThat(format(bundle, "set", 1)).isEqualTo("It's {a}, '{0}'");
    assertThat(format(bundle, "won", "Kim", 0)).isEqualTo("Kim won't win");
    assertThat(translator.translate("tool.strong")).isEqualTo("Don't stop early");
  }

  @Test
  void theRestGivesWhatTheCatalogueLacks() throws IOException {
    ResourceBundle rest =
        new PropertyResourceBundle(
            new StringReader("brand=Old\nstayed=It''s {0}\ntool=Tool\ntool..strong=Two dots"));
    Translator translator = project.translator("en", YAML);
    ResourceBundle bundle = translator.bundle(rest);

    assertThat(bundle.getString("brand")).isEqualTo("Tea's Inn");
    assertThat(bundle.getString("brand...")).isEqualTo("Tea's Inn");
    assertThat(bundle.getString("stayed")).isEqualTo("It''s {0}");
    assertThat(bundle.getString("tool")).isEqualTo("Tool");
    assertThat(bundle.getString("tool..strong")).isEqualTo("Two dots");
    assertThat(translator.scope("tool").bundle(rest).getString("brand")).isEqualTo("Old");
    assertThat(Collections.list(bundle.getKeys()))
        .contains("won", "stayed")
        .doesNotHaveDuplicates()
        .hasSameElementsAs(bundle.keySet())
        .allMatch(bundle::containsKey);
    assertThat(bundle.containsKey("absent")).isFalse();
    assertThatThrownBy(() -> bundle.getString("absent"))
        .isInstanceOf(MissingResourceException.class);
  }

  @Test
  void aChoiceFollowsThePluralRule() {
    Translator russian = project.translator("ru", YAML);

    for (int count = 0; count <= 200; count++) {
      assertThat(format(russian.bundle(), "rooms", count))
          .isEqualTo(russian.translate("rooms", Map.of("count", count)));
    }
  }

  @Test
  void anyOverriddenTextSurvivesMessageFormat() {
    Translator translator = project.translator("en", YAML);
    ResourceBundle bundle = translator.bundle();
    String[] pieces = {"'", "{", "}", "|", "#", "<", "a", " ", "%{count}"};
    Random random = new Random(1);

    for (int round = 0; round < 300; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(6), 0, pieces.length).forEach(i -> text.append(pieces[i]));
      String other = text.toString().replace("{%", "{ %");
      translator
          .overrides()
          .put(Wording.of(Locale.ENGLISH, "rooms", Map.of("one", "1", "other", other)));

      assertThat(format(bundle, "rooms", 7)).as(other).isEqualTo(other.replace("%{count}", "7"));
    }
  }

  @Test
  void picocliTakesItsHelpFromAScope() {
    CommandSpec command =
        CommandSpec.create().name("brew").addOption(OptionSpec.builder("--strong").build());
    CommandLine tool =
        new CommandLine(command)
            .setResourceBundle(project.translator("ru", YAML).scope("tool").bundle());

    assertThat(tool.getUsageMessage()).contains("Заваривает чай", "Don't stop early");
  }

  @Test
  void jstlFillsInItsParameters() throws JspException {
    ResourceBundle bundle = project.translator("ru", YAML).bundle();
    MockPageContext page = new MockPageContext();
    MessageTag tag = new MessageTag();
    tag.setPageContext(page);
    tag.setBundle(new LocalizationContext(bundle, bundle.getLocale()));
    tag.setKey("rooms");
    tag.setVar("text");

    tag.doStartTag();
    tag.addParam(22L);
    tag.doEndTag();

    assertThat(page.getAttribute("text")).isEqualTo("22 номера");
  }
}
