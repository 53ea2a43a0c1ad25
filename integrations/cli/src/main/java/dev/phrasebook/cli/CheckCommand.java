package dev.phrasebook.cli;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Gives the build's diagnostics, without any Java sources.",
    footer = {
      "  phrasebook check config/locales",
      "  phrasebook check src/main/resources/locales --templates src/main/resources/templates",
      "  phrasebook check locales --fail-on error --format sarif > findings.sarif"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Subcommand {
  enum Output {
    TEXT,
    JSON,
    SARIF
  }

  @Mixin private FolderOptions folder;
  @Mixin private TemplateOptions templates;

  @Option(
      names = "--format",
      defaultValue = "text",
      description = "text (the default), json or sarif.")
  private Output format;

  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      defaultValue = "warning",
      description = "The least level that exits with 1: error, warning (the default) or note.")
  private Check.Level failOn;

  @Option(names = "--lenient", description = "Makes errors in entries warnings.")
  private boolean lenient;

  @Override
  public int run(Terminal terminal) throws IOException {
    Analysis analysis = folder.analyse(lenient, terminal);
    analysis.findings().addAll(templates.check(analysis));
    List<Finding> findings = analysis.findings().all();
    switch (format) {
      case JSON -> terminal.print(FindingsJson.plain(findings));
      case SARIF -> terminal.print(new Sarif(analysis, folder.path()).log());
      case TEXT -> {
        findings.forEach(terminal::print);
        terminal.print(
            Stream.of(Check.Level.ERROR, Check.Level.WARNING, Check.Level.NOTE)
                .map(
                    level ->
                        Terminal.count(
                            findings.stream().filter(finding -> finding.level() == level).count(),
                            level.id()))
                .collect(joining(", ")));
      }
    }
    return findings.stream().anyMatch(finding -> finding.level().compareTo(failOn) <= 0)
        ? FINDINGS
        : 0;
  }
}
