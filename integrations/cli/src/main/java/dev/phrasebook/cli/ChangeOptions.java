package dev.phrasebook.cli;

import dev.phrasebook.cli.edit.FolderChange;
import dev.phrasebook.cli.sources.SourceFile;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** What the commands that tidy a folder share: they show their changes, or write them. */
final class ChangeOptions {
  @Option(names = "--dry-run", description = "Shows the changes, and writes nothing.")
  private boolean dryRun;

  /** Carries a change out, and sums it up with a verb for a dry run and one for a real one. */
  void finish(FolderChange change, Terminal terminal, String would, String did) throws IOException {
    finish(change, List.of(), terminal, would, did);
  }

  /** The same, with some of the application's own files. */
  void finish(
      FolderChange change, List<SourceFile> sources, Terminal terminal, String would, String did)
      throws IOException {
    change
        .warnings()
        .forEach(warning -> terminal.print(Terminal.Colour.YELLOW, "warning: ", warning));
    FileChanges.apply(
        Stream.concat(change.files().stream(), change.confirmations().stream()).toList(),
        sources,
        dryRun,
        terminal);
    terminal.print(
        (dryRun ? would : did)
            + " "
            + Terminal.count(change.leaves().size(), "text")
            + " in "
            + Terminal.count(change.files().size(), "file")
            + (sources.isEmpty()
                ? ""
                : ", and the uses in " + Terminal.count(sources.size(), "other file"))
            + ".");
  }
}
