package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
