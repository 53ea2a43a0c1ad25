package dev.phrasebook.cli;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.cli.tidy.ExtraKeys;
import dev.phrasebook.cli.tidy.Removal;
import dev.phrasebook.cli.tidy.Revision;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "prune",
    description = "Removes from the translations the keys that the default locale does not have.",
    footer = {"  phrasebook prune locales --dry-run"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PruneCommand implements Callable<Integer> {
  @Mixin private FolderOptions folder;
  @Mixin private RevisionOptions outcome;

  @Override
  public Integer call() throws IOException {
    Analysis analysis = folder.analyseWhole();
    Terminal terminal = folder.terminal();
    Revision revision =
        terminal.during(
            "Checking the changes",
            () -> Removal.of(folder.path(), analysis, new ExtraKeys(analysis)));
    outcome.finish(revision, terminal, "Would remove", "Removed");
    return 0;
  }
}
