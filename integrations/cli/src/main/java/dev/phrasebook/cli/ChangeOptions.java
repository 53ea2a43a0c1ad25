package dev.phrasebook.cli;

import dev.phrasebook.analysis.edit.FolderChange;
import java.io.IOException;
import picocli.CommandLine.Option;

/** What the commands that tidy a folder share: they show their changes, or write them. */
final class ChangeOptions {
  @Option(names = "--dry-run", description = "Shows the changes, and writes nothing.")
  private boolean dryRun;

  /** Carries a change out, and sums it up with a verb for a dry run and one for a real one. */
  void finish(FolderChange change, Terminal terminal, String would, String did) throws IOException {
    change
        .warnings()
        .forEach(warning -> terminal.print(Terminal.Colour.YELLOW, "warning: ", warning));
    FileChanges.apply(change.files(), dryRun, terminal);
    terminal.print(
        (dryRun ? would : did)
            + " "
            + Terminal.count(change.leaves().size(), "text")
            + " in "
            + Terminal.count(change.files().size(), "file")
            + ".");
  }
}
