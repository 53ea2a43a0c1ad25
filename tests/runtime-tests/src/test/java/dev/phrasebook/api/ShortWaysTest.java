package dev.phrasebook.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The short ways of typed calls give what the general one gives, and report the same problems. */
class ShortWaysTest {
  private final Project project = new Project();
  @RegisterExtension final Problems problems = new Problems();

  @BeforeEach
  void write() {
    project.file(
        "all.yml",
        """
        en:
          three: "%{a} %{b} %{c}"
          # @args letter: char
          initial: "%{letter}."
          files: {one: A file, other: "%{count} files"}
          padded: {one: "%<count>03d", other: "%{count}/%{count}"}
          found: {one: "One in %{place}", other: "%{count} in %{place}"}
        de:
          three: "%{c}%{a}%{c}%<b>3s"
        """);
  }

  @Test
  void argumentsGoWhereTheTranslationPutsThem() {
    assertThat(project.eval("Messages.in(\"de\").three(1, 2, 3)", "Messages.initial('A')"))
        .containsExactly("313  2", "A.");
  }

  @Test
  void countsOfAnySize() {
    assertThat(
            project.eval(
                "Messages.files(1)",
                "Messages.files(-5_000_000_000L)",
                "Messages.padded(1)",
                "Messages.padded(2)",
                "Messages.found(7, \"x\")"))
        .containsExactly("A file", "-5000000000 files", "001", "2/2", "7 in x");
  }

  @Test
  void nullsAndFallbackAreStillReported() {
    assertThat(
            project.eval(
                "Messages.three(1, 2, null)",
                "Messages.found(1, null)",
                "Messages.in(\"de\").files(2)"))
        .containsExactly("1 2 ", "One in ", "2 files");
    assertThat(problems.heard).extracting(Problem::detail).containsExactly("c", "place", "en");
  }

  @Test
  void anyNumberOfArgumentsIsFilledInAndEscaped() {
    StringBuilder yaml = new StringBuilder("en:\n");
    List<String> calls = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int size = 1; size <= 7; size++) {
      List<Integer> numbers = IntStream.range(0, size).boxed().toList();
      String text = numbers.stream().map(i -> "%{a" + i + "}").collect(joining("-", "(", ")"));
      String arguments = numbers.stream().map(i -> "\"<" + i + "\"").collect(joining(", "));
      String shown = text.replace("%{a", "<").replace("}", "");
      yaml.append("  n%d: '%s'\n  n%d_html: '%s'\n".formatted(size, text, size, text));
      calls.addAll(
          List.of(
              "Messages.n" + size + "(" + arguments + ")",
              "Messages.n" + size + "Html(" + arguments + ")"));
      expected.addAll(List.of(shown, shown.replace("<", "&lt;")));
    }
    calls.add("Messages.n5(1, 2, 3, null, 5)");
    expected.add("(1-2-3--5)");

    assertThat(project.file("more.yml", yaml.toString()).eval(calls.toArray(String[]::new)))
        .isEqualTo(expected);
    assertThat(problems.heard).extracting(Problem::detail).containsExactly("a3");
  }
}
