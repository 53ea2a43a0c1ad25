package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Messages inside others, by the format {@code message(key)}. */
class PartsTest {
  private static final String YAML =
      """
      en:
        # @args nights, rooms
        # @format rooms: message(units.rooms), nights: message(units.nights), inn: message(brand)
        stay: "%{rooms} for %{nights} at %{inn}"
        again: :stay
        # @format who: message(units.guest), inn: message(brand), logo: message(logo_html)
        sign_html: "<i>%{who}</i> %{inn} %{logo}"
        # @format count: message(units.rooms)
        free: {one: "%{count} is free", other: "%{count} are free"}
        brand: Tea & Pot
        logo_html: "<b>T</b>"
        days: [Mon]
        pair: "%{a} %{b}"
        units:
          # @format count: number
          rooms: {one: "%{count} room", other: "%{count} rooms"}
          nights: {one: "%{count} night", other: "%{count} nights"}
          # @select gender
          guest: {female: She, other: They}
      """;

  @RegisterExtension final Project project = new Project();

  @BeforeEach
  void writeFiles() {
    project
        .file("en.yml", YAML)
        .file(
            "ru.yml",
            """
            ru:
              stay: "%{inn}: %{nights}, %{rooms}"
              units:
                nights: {one: "%{count} ночь", few: "%{count} ночи", many: "%{count} ночей"}
            """);
  }

  @Test
  void eachPartPicksItsOwnFormAndFallsBackAlone() {
    assertThat(
            project.eval(
                "Messages.stay(3, 1200)",
                "Messages.again(1, 1)",
                "Messages.in(\"ru\").stay(5, 2)",
                "Messages.free(1)",
                "Messages.signHtml(Messages.Units.GuestGender.FEMALE)"))
        .containsExactly(
            "1,200 rooms for 3 nights at Tea & Pot",
            "1 room for 1 night at Tea & Pot",
            "Tea & Pot: 5 ночей, 2 rooms",
            "1 room is free",
            "<i>She</i> Tea &amp; Pot <b>T</b>");
  }

  @Test
  void lookupsAndOverridesHaveThePartsToo() {
    assertThat(
            project.eval(
                "Messages.translator().translate(\"stay\", Map.of(\"rooms\", 1, \"nights\", 2))",
                "Messages.translator().translate(\"sign_html\", Map.of(\"who\", \"female\"))",
                "Messages.translator().lookup(\"stay\").placeholders()",
                "Messages.translator().lookup(\"stay\").positions()",
                """
                I18n.withLocale(Locale.ENGLISH, () -> {
                  Messages.stay(1, 1);
                  Messages.translator().overrides().put(Wording.of(Locale.ENGLISH, "brand", "Kettle"));
                  Messages.translator().overrides().put(Wording.of(Locale.ENGLISH, "stay", "%{inn}, %{rooms}"));
                  return Messages.stay(1, 2);
                })"""))
        .containsExactly(
            "1 room for 2 nights at Tea & Pot",
            "<i>She</i> Tea &amp; Pot <b>T</b>",
            "[rooms, nights]",
            "[nights, rooms]",
            "Kettle, 2 rooms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      brnd        |                 | k: "%{x}"  | is no message. Did you mean brand?
      k           |                 | k: "%{x}"  | makes a circle: k -> k.
      pair        |                 | k: "%{x}"  | takes a, b. A part may take one argument
      days        |                 | k: "%{x}"  | is a list.
      logo_html   |                 | k: "%{x}"  | is markup. End this key in _html too.
      units.rooms | @args x: String | k: "%{x}"  | takes long, while x is of the type java.lang.String.
      units.rooms | @args y         | k: "%{x}"  | takes an argument, which this key's @args or @positions leaves out.
      brand       |                 | k_html: "<a id=%{y} href=%{x}>a</a>" | would stand inside a tag
      """)
  void aPartThatCannotBeShownIsRefused(String part, String more, String entry, String error) {
    project.file(
        "en.yml", YAML + "  # " + more + "\n  # @format x: message(" + part + ")\n  " + entry);

    assertThat(project.compile().errors())
        .singleElement()
        .asString()
        .contains("[bad-directive]", "shows " + part + " as %{x}, but that " + error);
  }
}
