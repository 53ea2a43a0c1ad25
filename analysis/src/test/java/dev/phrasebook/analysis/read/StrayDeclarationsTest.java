package dev.phrasebook.analysis.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrayDeclarationsTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: \"%{n}\" # @format n: number\n  b: x",
        "a: x %{n} ## @args n: int",
        "a: # @select gender\n    female: x\n    other: y",
        "a: | # @args n: int\n    x %{n}",
        "a: {one: x, other: \"%{count}\"} # @ordinal",
        "a:\n    one: x\n    # @format count: number\n    other: \"%{count}\"",
        "# @select g\n  a:\n    # @args n\n    female: \"%{n}\"\n    other: y",
        "a:\n    # @args n: int\n    - \"%{n}\"",
        "# @positions n, m\n  a:\n  b: x"
      })
  void aDeclarationThatIsNotReadIsAWarningAboutItsKey(String lines) {
    folder.file("en.yml", "en:\n  " + lines + "\n");

    assertThat(folder.complaints()).singleElement().asString().contains("en.a", "is not read");
    assertThat(folder.analyse().findings().hasErrors()).isFalse();
  }

  @Test
  void oneAfterTheLastKeyIsReported() {
    folder.file("en.yml", "en:\n  a: \"%{n}\"\n  # @args n: int\n");

    assertThat(folder.complaints()).singleElement().asString().contains("en.yml:3:3", "not read");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: \"x # @args n\"",
        "a: |\n    x # @args n",
        "a: x#@args",
        "a: x # @author Ada",
        "a: x # @format",
        "# b: x # @args n\n  a: x",
        "## @args n: int\n  a: \"%{n}\"",
        "a: &a\n    # @args n: int\n    b: \"%{n}\"\n  c: *a"
      })
  void textsProseAndDeclarationsThatAreReadPass(String lines) {
    folder.file("en.yml", "en:\n  " + lines + "\n");

    assertThat(folder.complaints()).isEmpty();
  }

  @Test
  void aTranslationMayOnlyRepeatTheOriginalsDeclaration() {
    folder.file("en.yml", "en:\n  # @args n: int\n  a: \"%{n}\"\n  b: \"%{n}\"\n");
    folder.file(
        "de.yml", "de:\n  # @args n: int\n  a: \"%{n}\"\n  # @args n: int\n  b: \"%{n}\"\n");

    assertThat(folder.complaints())
        .singleElement()
        .asString()
        .contains("de.yml:4:3", "de.b", "default locale");
  }
}
