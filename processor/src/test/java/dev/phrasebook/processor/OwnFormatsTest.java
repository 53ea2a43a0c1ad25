package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.I18n;
import dev.phrasebook.ProblemHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formats that name a method, and generic types in {@code @args}. */
class OwnFormatsTest {
  @RegisterExtension final Project project = new Project();

  @BeforeEach
  void writeTheMethods() {
    project.source(
        "app.Shows",
        """
        package app;
        import java.util.*;
        public class Shows {
          public record Money(long cents) {}
          private record Secret() {}
          public static String money(Money value, Locale locale) { return "<" + value.cents() + " " + locale + ">"; }
          public static String money(Number value, Locale locale, String unit) { return value + " " + unit; }
          public static String twice(long value, Locale locale) { return "" + 2 * value; }
          public static String words(String[] value, Locale locale) { return String.join("+", value); }
          public static <T extends Number> String first(List<T> value, Locale locale) { return "" + value.get(0); }
          public static String any(Object value, Locale locale) { return "(" + value + ")"; }
          public static String broken(Money value, Locale locale) throws Exception { throw new Exception("private"); }
          public static String both(Money value, Locale locale) { return ""; }
          public static String both(String value, Locale locale) { return ""; }
          public static String secret(Secret value, Locale locale) { return ""; }
          public static String problem(Runnable call) {
            List<String> seen = new ArrayList<>();
            dev.phrasebook.I18n.setProblemHandler(problem -> { seen.add(problem.toString()); return Optional.empty(); });
            call.run();
            return String.join("|", seen);
          }
        }
        """);
  }

  @AfterEach
  void restoreTheHandler() {
    I18n.setProblemHandler(ProblemHandler.logging());
  }

  @Test
  void methodServesCallsLookupsMarkupAndSettings() {
    project.file("locale.yml", "formats: {price: app.Shows::money}");
    project.file(
        "all.yml",
        """
        en:
          offer: "Now %{price}"
          # @format load: app.Shows::money(k"g,$L)
          offer_html: "<b>%{price}</b> for %{load}"
          # @format count: app.Shows::twice
          legs: {one: "%{count} legs, one bird", other: "%{count} legs"}
          # @format all: app.Shows::words
          words: "%{all}"
          # @format all: app.Shows::first, x: app.Shows::any
          first: "%{all} %{x}"
        de: {offer: "Jetzt %{price}", offer_html: "<b>%{price}</b> %<load>.1f"}
        """);

    assertThat(
            project.eval(
                "Messages.in(\"de\").offer(new Shows.Money(250))",
                "Messages.in(\"de\").translator().translate(\"offer\", java.util.Map.of(\"price\", new Shows.Money(1)))",
                "Messages.in(\"en\").offerHtml(new Shows.Money(1), 2)",
                "Messages.legs(1)",
                "Messages.translator().translate(\"legs\", java.util.Map.of(\"count\", 3))",
                "Messages.words(new String[] {\"a\", \"b\"})",
                "Messages.first(java.util.List.of(7), (java.util.function.Supplier<String>) () -> \"x\")"))
        .containsExactly(
            "Jetzt <250 de>",
            "Jetzt <1 de>",
            "<b>&lt;1 en&gt;</b> for 2 k&quot;g,$L",
            "2 legs, one bird",
            "6 legs",
            "a+b",
            "7 (x)");
    assertThat(project.analyse().findings().hasErrors()).isFalse();
  }

  @Test
  void otherTypeAndThrowingMethodAreProblems() {
    project.file("en.yml", "en:\n  # @format price: app.Shows::broken\n  offer: \"Now %{price}\"");

    assertThat(
            project.eval(
                "Shows.problem(() -> Messages.in(\"en\").translator().translate(\"offer\", java.util.Map.of(\"price\", 1)))",
                "Shows.problem(() -> Messages.in(\"en\").offer(new Shows.Money(1)))",
                "Messages.offer(new Shows.Money(1))"))
        .containsExactly(
            "en.offer cannot show price as app.Shows::broken in \"Now %{price}\": the value is of another kind",
            "en.offer cannot show price as app.Shows::broken, which threw java.lang.Exception in \"Now %{price}\"",
            "Now Money[cents=1]");
  }

  @Test
  void argsTakesGenericTypes() {
    project.file(
        "en.yml",
        """
        en:
          # @args sums: java.util.Map<String,? extends Number>, names: java.util.List<? super String>
          # @format names: list
          line: "%{names} %{sums}"
        """);

    Build build =
        project.compile(
            "Messages.later(m -> m.line(java.util.Map.of(\"a\", 1), java.util.List.of(\"A\", \"B\")))");

    assertThat(build.source())
        .contains("Map<String, ? extends Number> sums", "List<? super String> names")
        .doesNotContain("FormatMethods");
    assertThat(build.results()).containsExactly("A and B {a=1}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @format a: app.Shows::nothing          | has no method public static String nothing(value, Locale).
          @format a: app.Shows::twice(x)         | twice(value, Locale, String).
          @format a: app.Gone::money             | whose class is not known
          @format a: app.Shows::both             | is overloaded for app.Shows.Money and java.lang.String
          @format a: app.Shows::secret           | which takes app.Shows.Secret
          @format a: app.Shows::                 | Name a method as in
          @format count: app.Shows::money        | which is of the type long
          @format a: relative                    | dev.phrasebook:phrasebook-icu
          @format a: unit                        | as in unit(kilometer)
          @format a: skeleton(MMMMt)             | CLDR has no field t.
          @args a: java.util.List<int>           | which is not known
          @args a: java.util.List<Strng>         | which is not known
          @args a: java.util.List<String         | which is not known
          @args a: java.util.Map<String>         | do not suit their class
          @args a: java.util.EnumSet<String>     | do not suit their class
          """)
  void badDeclarationNamesItsCause(String declaration, String cause) {
    project.file("en.yml", "en:\n  # " + declaration + "\n  x: \"%{a} %{count}\"");

    assertThat(project.compile().errors())
        .singleElement()
        .asString()
        .contains("[bad-directive]", cause);
  }

  @Test
  void unitsAreCheckedAgainstTheModule() {
    project.source(
        "dev.phrasebook.icu.IcuFormats",
        """
        package dev.phrasebook.icu;
        public class IcuFormats {
          static final String UNITS = "hour meter";
          public static String unit(Number value, java.util.Locale locale, String unit) { return value + unit; }
        }
        """);
    project.file("en.yml", "en:\n  # @format a: unit(meter-per-hour)\n  x: \"%{a}\"");
    assertThat(project.eval("Messages.x(2)")).containsExactly("2meter-per-hour");

    project.file("en.yml", "en:\n  # @format a: unit(metre-per-hour)\n  x: \"%{a}\"");
    assertThat(project.compile().errors()).singleElement().asString().contains("no unit \"metre\"");
  }
}
