package dev.phrasebook.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnotationTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Translations(path = {\"a\", \"b (2)\"})",
        "@dev.phrasebook.Translations (lenient=true,path={\"a\",\"b (2)\",},className=\"M\")",
        "@Translations(\n  // path = \"old\" :)\n  path = {\"a\", /* \"c\", */\n \"b (2)\"})",
        "@Translations(path = [\"a\", \"b (2)\"],\n) class App(val name: String)",
        "@Translations(path = arrayOf(\"a\", \"b (2)\"), lenient = true) class App(val n: Int)",
        "@Translations(path = arrayOf(\"a\", \"b (2)\")) class App",
        "class A { char c = '\"'; @Translations(path = {\"a\", \"b (2)\"}) class B {} }"
      })
  void readsJavaAndKotlin(String source) {
    assertThat(in(source))
        .singleElement()
        .satisfies(each -> assertThat(each.strings("path")).contains(List.of("a", "b (2)")));
  }

  @Test
  void findsEachOfARepeatedAnnotation() {
    assertThat(
            in(
                "@Translations.Repeated({@Translations(path = \"a\"), @Translations(path = \"b\"), @Translations})"))
        .map(each -> each.strings("path").orElseThrow())
        .containsExactly(List.of("a"), List.of("b"), List.of("locales"));
  }

  @Test
  void skipsCommentsAndStrings() {
    assertThat(
            in(
                "/** @Translations\n */ // @Translations\n \"@Translations\" \"\"\"\n@Translations\"\"\" @TranslationsTest"))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"PATH", "{\"a\", Paths.B}", "\"a\" + \"b\"", "(A + B)", "[\"$ROOT/a\"]"})
  void leavesAllButLiteralsToTheCompiler(String value) {
    assertThat(in("@Translations(path = " + value + ")").get(0).strings("path")).isEmpty();
  }

  private static List<AnnotationText> in(String source) {
    return AnnotationText.in("import dev.phrasebook.Translations;\n" + source);
  }
}
