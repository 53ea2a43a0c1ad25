package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/**
 * The tool asks {@code Analysis}, so that the reader and the checks are free to change. Only {@code
 * edit}, which changes files in place, and the readers of files from elsewhere need the nodes.
 */
class AnalysisBoundaryTest {
  private static final Pattern INNER_TYPE =
      Pattern.compile(
          "dev\\.phrasebook\\.cli\\.(?!edit\\.|exchange\\.Download\\s|convert\\.FromR18n)\\S+\\s+-> dev\\.phrasebook\\.analysis\\.((?:read|check|model)\\.\\w+)");

  @Test
  void outsideEditOnlyAFewValueTypesAreUsedBesideTheEntryPoints() {
    StringWriter dependencies = new StringWriter();
    PrintWriter out = new PrintWriter(dependencies);
    ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-verbose:class", "target/classes");

    assertThat(
            INNER_TYPE
                .matcher(dependencies.toString())
                .results()
                .map(type -> type.group(1))
                .distinct())
        .isNotEmpty()
        .isSubsetOf(
            "model.Accessor",
            "model.BundleNames",
            "model.CheckedCatalog",
            "model.Definition",
            "model.Entry",
            "model.FileText",
            "model.FileTree",
            "model.Finding",
            "model.Findings",
            "model.JavaNames",
            "model.JavaType",
            "model.Library",
            "model.Limits",
            "model.LocaleFile",
            "model.LocaleNames",
            "model.Place",
            "model.Policy",
            "model.Source");
  }
}
