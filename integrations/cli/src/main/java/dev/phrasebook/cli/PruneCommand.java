package dev.phrasebook.cli;

import dev.phrasebook.analysis.uses.KeyUsage;
import dev.phrasebook.cli.edit.Catalogs;
import dev.phrasebook.cli.edit.FolderChange;
import dev.phrasebook.cli.edit.KeyRemoval;
import dev.phrasebook.cli.edit.Layers;
import dev.phrasebook.cli.sources.ProjectSources;
import dev.phrasebook.cli.sources.UsedKeys;
import dev.phrasebook.code.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
    if (unused && project.sources().isEmpty()) {
      throw new WrongUsage(
          "--unused has to see the code that uses the keys. Name its folders with --sources.");
    }
    if (!unused && !templates.isEmpty()) {
      throw new WrongUsage("--templates is for --unused. Add that, or drop it.");
    }
    List<Path> pages = folder.templateFolders(templates);
    folder.refuseBaseAndLibrary("prune");
    Project modules = project.read(folder.path());
    Catalogs catalogs = RelatedCatalogs.read(folder, modules, terminal);
    Map<Layers, KeyUsage> usages = new HashMap<>();
    if (unused) {
      try (ProjectSources sources =
          terminal.during(
              "Reading the sources",
              () ->
                  new ProjectSources(
                      modules,
                      catalogs,
                      Stream.concat(project.sources().stream(), pages.stream()).toList(),
                      project.classPath()))) {
        for (Layers catalog : catalogs.all()) {
          if (catalog.library() == null) {
            usages.put(catalog, UsedKeys.of(catalog, sources, pages));
          }
        }
      }
    }
    FolderChange change =
        terminal.during(
            "Checking the changes",
            () ->
                unused
                    ? KeyRemoval.ofUnusedKeys(catalogs, usages)
                    : KeyRemoval.ofExtraKeys(catalogs));
    outcome.finish(folder.path(), change, List.of(), terminal, "Would remove", "Removed");
    return 0;
  }
}
