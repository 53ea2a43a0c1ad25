package dev.phrasebook.cli;

import dev.phrasebook.cli.tidy.Revision;
import dev.phrasebook.cli.yaml.FileChange;
import java.io.IOException;
import picocli.CommandLine.Option;

/** What the commands that tidy a folder share: they show their changes, or write them. */
final class RevisionOptions {
  @Option(names = "--dry-run", description = "Shows the changes, and writes nothing.")
  private boolean dryRun;

  /** Carries a revision out, and sums it up with a verb for a dry run and one for a real one. */
  void finish(Revision revision, Terminal terminal, String would, String did) throws IOException {
    revision
        .warnings()
        .forEach(warning -> terminal.print(Terminal.Colour.YELLOW, "warning: ", warning));
    if (dryRun) {
      revision.files().forEach(change -> Diffs.print(change, terminal));
    } else {
      FileChange.write(revision.files());
    }
    terminal.print(
        (dryRun ? would : did)
            + " "
            + Terminal.count(revision.leaves().size(), "text")
            + " in "
            + Terminal.count(revision.files().size(), "file")
            + ".");
  }
}
