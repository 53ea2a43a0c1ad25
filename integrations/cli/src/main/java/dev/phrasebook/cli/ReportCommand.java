package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.cli.io.AtomicFiles;
import dev.phrasebook.cli.report.ReportPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = "Writes one HTML page with coverage, findings and every translation.",
    footer = "  phrasebook report locales --output report.html")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Subcommand {
  @Mixin private FolderOptions folder;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The page to write, or - for standard output.")
  private Path output;

  @Override
  public int run(Terminal terminal) throws IOException {
    Analysis analysis = folder.analyseWhole(terminal);
    String page = terminal.during("Writing " + output, () -> ReportPage.html(analysis));
    if (Terminal.isStandardOutput(output)) {
      terminal.pipe(page);
      return 0;
    }
    folder.requireNoLocaleFile(output);
    AtomicFiles.write(Map.of(output, page.getBytes(UTF_8)), terminal::note);
    terminal.print("Wrote " + output);
    return 0;
  }
}
