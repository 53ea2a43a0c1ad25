package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedSourceVersion;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A select by an enum of the application. */
class EnumSelectsTest {
  @RegisterExtension final Project project = new Project();

  @BeforeEach
  void writeTheEnum() {
    project.source(
        "app.Status",
        """
        package app;
        public enum Status {
          OPEN, IN_TRANSIT, LOST;
          @Override public String toString() { return "open"; }
        }
        """);
  }

  @Test
  void casesMatchConstantsByName() {
    project.file(
        "all.yml",
        """
        en:
          # @select status: app.Status
          status: {other: Unknown, in-transit: "On its way to %{town}", Open: Open}
          same: :status
        de:
          status: {in-transit: "Unterwegs nach %{town}"}
        """);

    assertThat(
            project.eval(
                "Messages.in(\"de\").status(Status.IN_TRANSIT, \"Ulm\")",
                "Messages.in(\"de\").status(Status.OPEN, \"Ulm\")",
                "Messages.status(Status.LOST, \"Ulm\")",
                "Messages.same(Status.IN_TRANSIT, \"Ulm\")",
                "Messages.translator().translate(\"status.Open\")",
                "Messages.later(m -> m.status(Status.IN_TRANSIT, \"Ulm\"))"))
        .containsExactly(
            "Unterwegs nach Ulm",
            "Open",
            "Unknown",
            "On its way to Ulm",
            "Open",
            "On its way to Ulm");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aTypeFromAnotherProcessorIsAwaited(int round) {
    project
        .file(
            "en.yml",
            """
            en:
              # @select size: app.Made%1$d
              size: {big: Big}
              # @args size: app.Made%1$d
              plain: "Size %%{size}"
            """
                .formatted(round))
        .source("web.Page", "package web; import app.Messages; class Page { Messages m; }")
        .beside(new EnumEachRound());
    String big = "Made" + round + ".BIG";

    Build build = project.compile("Messages.size(" + big + ")", "Messages.plain(" + big + ")");

    assertThat(build.results()).containsExactly("Big", "Size BIG");
    assertThat(build.warnings()).singleElement().asString().contains("[suspect-argument] en.plain");
  }

  @Test
  void aTypeThatNeverComesIsTheOnlyError() {
    project
        .file("en.yml", "en:\n  # @select size: app.Made3\n  size: {big: Big}")
        .source("web.Page", "package web; import app.Messages; class Page { Messages m; }")
        .beside(new EnumEachRound());

    assertThat(project.compile().errors()).singleElement().asString().contains("app.Made3");
  }

  @SupportedAnnotationTypes("*")
  @SupportedSourceVersion(SourceVersion.RELEASE_17)
  private static final class EnumEachRound extends AbstractProcessor {
    private int rounds;

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (++rounds <= 2) {
        String name = "Made" + rounds;
        try (Writer out = processingEnv.getFiler().createSourceFile("app." + name).openWriter()) {
          out.write("package app; public enum " + name + " { BIG }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      app.Status | {open: A, in_transit: B}                   | [enum-mismatch] en.status has no text for LOST of app.Status. Add a case for each, or the case other.
      app.Status | {open: A, lots: B, other: C}               | [enum-mismatch] en.status.lots is the case of no constant of app.Status. Rename or delete it. Did you mean LOST?
      app.Status | {open: A, OPEN: B, other: C}               | [enum-mismatch] en.status.open is the case of no constant
      app.Stats  | {open: A}                                  | [bad-directive] en.status has the type app.Stats in @select, which is no known enum
      java.lang.String | {open: A}                            | [bad-directive] en.status has the type java.lang.String in @select, which is no known enum
      """)
  void aMismatchFailsTheBuild(String type, String cases, String error) {
    project.file("en.yml", "en:\n  # @select status: " + type + "\n  status: " + cases);

    assertThat(project.compile().errors()).singleElement().asString().contains(error);
  }
}
