package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Problem;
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
}
