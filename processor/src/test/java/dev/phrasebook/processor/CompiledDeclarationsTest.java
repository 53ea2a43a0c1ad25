package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code @args} and {@code @select} do to the generated methods. */
class CompiledDeclarationsTest {
  @RegisterExtension final Project project = new Project();

  @Test
  void argsPinOrderAndTypesAndMayAddNames() {
    project
        .options("-Xlint:all", "-Werror")
        .file(
            "all.yml",
            """
        en:
          # @args min: int, max: double, unit: String, day: java.time.DayOfWeek, rest: java.util.List
          range: "Up to %<max>.1f, from %{min}"
        de:
          range: "%{min} bis %{max} %{unit} %{day} %{rest}"
        """);

    assertThat(
            project.eval(
                "Messages.range(1, 9, \"kg\", null, null)",
                "Messages.in(\"de\").range(1, 9, \"kg\", java.time.DayOfWeek.MONDAY, List.of())"))
        .containsExactly("Up to 9.0, from 1", "1 bis 9.0 kg MONDAY []");
    assertThat(project.compile("Messages.range(\"1\", 9, \"kg\", null, null)").errors())
        .singleElement()
        .asString()
        .contains("incompatible types");
  }

  @Test
  void argsOnANamespaceReachEveryMessageBelow() {
    project.file(
        "all.yml",
        """
        en:
          # @args attribute: String
          errors:
            blank: is blank
            same: :errors.blank
            deep:
              long: {one: "%{limit} at most", other: "%{count} of %{limit}"}
        ar:
          errors: {blank: "%{attribute}!"}
        """);

    assertThat(
            project.eval(
                "Messages.in(\"ar\").errors().same(\"Name\")",
                "Messages.errors().deep().long_(2, 9, \"Name\")"))
        .containsExactly("Name!", "2 of 9");
  }

  @Test
  void aSelectTakesAnEnumAndFallsBackCaseByCase() {
    project
        .options("-Xlint:all", "-Xdoclint:all/protected", "-Xdoclint/package:app.none")
        .file(
            "all.yml",
            """
        en:
          # @select gender
          says:
            male: {one: "He, once: %{content}", other: "He, %{count} times: %{content}"}
            non-binary: "They (%{gender}): %{content}"
        tr: {says: "%{count}: %{content}"}
        de: {says: {neutral: "Sagt %{content}"}}
        fr: {says: {non-binary: "Iel : %{content}"}}
        it: {says: {one: "Una volta: %{content}", other: "%{count} volte: %{content}"}}
        """);
    String male = "says(Messages.SaysGender.MALE, 2, 7)";

    assertThat(
            project.eval(
                "Messages." + male,
                "Messages.says(Messages.SaysGender.NON_BINARY, 1, 7)",
                "Messages.in(\"tr\")." + male,
                "Messages.in(\"de\")." + male,
                "Messages.in(\"fr\")." + male,
                "Messages.in(\"it\")." + male))
        .containsExactly(
            "He, 2 times: 7",
            "They (non-binary): 7",
            "2: 7",
            "Sagt 7",
            "He, 2 times: 7",
            "2 volte: 7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      @args min                   | "%{min} %{max}"   | uses max, which its @args leaves out.
      @args min max               | x                 | has "min max" in @args.
      @args a, a                  | x                 | names a twice
      @args a: string             | x                 | Did you mean String?
      @args a: no.such.Type       | x                 | has the type no.such.Type in @args, which is not known.
      @args a: String) {} //      | x                 | which is not known.
      @args a: String             | "%<a>d"           | uses it as a number.
      @arg a                      | x                 | Did you mean @args?
      @select gender              | x                 | needs a mapping of cases
      @select                     | {a: x}            | needs one @select with one name
      """)
  void faultyDeclarationsAreNamedAtTheirComment(String comment, String value, String message) {
    project.file("en.yml", "en:\n  # " + comment + "\n  key: " + value + "\n");

    assertThat(project.compile().errors())
        .singleElement()
        .asString()
        .startsWith("en.yml:2:3: [bad-directive] en.key ")
        .contains(message);
  }
}
