package dev.phrasebook.cli;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.edit.FolderChange;
import dev.phrasebook.analysis.edit.KeyRemoval;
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
  @Mixin private ChangeOptions outcome;

  @Override
  public Integer call() throws IOException {
    Analysis analysis = folder.analyseWhole();
    Terminal terminal = folder.terminal();
    FolderChange change =
        terminal.during(
            "Checking the changes", () -> KeyRemoval.ofExtraKeys(folder.path(), analysis));
    outcome.finish(change, terminal, "Would remove", "Removed");
    return 0;
  }
}
