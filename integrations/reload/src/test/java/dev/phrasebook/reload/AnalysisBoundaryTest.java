package dev.phrasebook.reload;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/** Live reloading asks {@code Analysis}, so that the reader and the checks are free to change. */
class AnalysisBoundaryTest {
  private static final Pattern INNER_TYPE =
      Pattern.compile("dev\\.phrasebook\\.analysis\\.((?:read|check|model)\\.\\w+)");

  @Test
  void onlyAFewValueTypesAreUsedBesideTheEntryPoints() {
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
        .isSubsetOf("model.Definition", "model.Finding", "model.Findings", "model.LocaleFile");
  }
}
