package dev.phrasebook.cli;

import dev.phrasebook.cli.edit.Catalogs;
import dev.phrasebook.cli.edit.FolderChange;
import dev.phrasebook.cli.edit.KeyRemoval;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "prune",
    description =
        "Removes from the translations the keys that the default locale does not have, and"
            + " on request from all locales those that nothing uses.",
    footer = {
      "  phrasebook prune locales --dry-run",
      "  phrasebook prune src/main/resources/locales --unused --sources src --dry-run"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PruneCommand implements Subcommand {
  @Mixin private FolderOptions folder;
  @Mixin private ChangeOptions outcome;

  @Option(
      names = "--unused",
      description = "Also removes, from all locales, the keys that no source or template uses.")
  private boolean unused;

  @Mixin private ProjectOptions project;

  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description =
          "For --unused: a folder of templates, besides the one named templates beside DIR; may be repeated.")
  private List<Path> templates = new ArrayList<>();

  @Override
  public int run(Terminal terminal) throws IOException {
    List<Path> code = project.sources();
    if (unused && code.isEmpty()) {
      throw new WrongUsage(
          "--unused has to see the code that uses the keys. Name its folders with --sources.");
    }
    if (!unused && !templates.isEmpty()) {
      throw new WrongUsage("--templates is for --unused. Add that, or drop it.");
    }
    List<Path> pages = folder.templateFolders(templates);
    folder.refuseBaseAndLibrary("prune");
    Catalogs catalogs = RelatedCatalogs.read(folder, project.read(folder.path()), terminal);
    FolderChange change =
        terminal.during(
            "Checking the changes",
            () ->
                unused
                    ? KeyRemoval.ofUnusedKeys(catalogs, code, pages)
                    : KeyRemoval.ofExtraKeys(catalogs));
    outcome.finish(folder.path(), change, List.of(), terminal, "Would remove", "Removed");
    return 0;
  }
}
