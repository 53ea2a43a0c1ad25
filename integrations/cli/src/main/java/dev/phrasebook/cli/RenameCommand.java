package dev.phrasebook.cli;

import dev.phrasebook.cli.edit.Catalogs;
import dev.phrasebook.cli.edit.FolderChange;
import dev.phrasebook.cli.edit.KeyRename;
import dev.phrasebook.cli.edit.PlaceholderRename;
import dev.phrasebook.cli.sources.ProjectSources;
import dev.phrasebook.cli.sources.SourceRename;
import dev.phrasebook.code.project.Project;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.TemplateParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rename",
    description =
        "Renames a key, a namespace or a placeholder in all locales, with its links and declarations.",
    footer = {
      "  phrasebook rename locales cart.title checkout.heading --sources src --dry-run",
      "  phrasebook rename locales name user --placeholder-of greeting"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RenameCommand implements Subcommand {
  @Mixin private FolderOptions folder;

  @Parameters(
      index = "1",
      paramLabel = "OLD",
      description = "The key or namespace, without a locale.")
  private String from;

  @Parameters(index = "2", paramLabel = "NEW", description = "Its whole new key.")
  private String to;

  @Option(
      names = "--placeholder-of",
      paramLabel = "KEY",
      description =
          "OLD and NEW name a placeholder of this message, or of this namespace's messages.")
  private @Nullable String owner;

  @Mixin private ProjectOptions project;

  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description =
          "A folder of templates, besides the one named templates beside DIR; may be repeated.")
  private List<Path> templates = new ArrayList<>();

  @Mixin private ChangeOptions outcome;

  @Override
  public int run(Terminal terminal) throws IOException {
    String key = owner;
    for (String name : List.of(from, to)) {
      if (key == null) {
        requireKey(name);
      } else if (!name.matches(TemplateParser.NAME)) {
        throw new WrongUsage(
            "'" + name + "' is no placeholder's name. Write letters, digits and _, without %{}.");
      }
    }
    if (key != null) {
      requireKey(key);
    }
    if (from.equals(to)) {
      throw new WrongUsage("The old and the new name are the same.");
    }
    List<Path> searched = searchedFolders();
    folder.refuseBaseAndLibrary("rename");
    Project modules = project.read(folder.path());
    Catalogs catalogs = RelatedCatalogs.read(folder, modules, terminal);
    if (searched.isEmpty()) {
      FolderChange change =
          terminal.during(
              "Checking the changes",
              () ->
                  key == null
                      ? KeyRename.of(catalogs, from, to).change()
                      : PlaceholderRename.of(catalogs, key, from, to));
      outcome.finish(folder.path(), change, List.of(), terminal, "Would rename", "Renamed");
      terminal.print(
          "Callers and stored overrides are not changed: update those that use " + from + ".");
    } else {
      renameWithUses(modules, catalogs, searched, terminal);
    }
    return 0;
  }

  private void renameWithUses(
      Project modules, Catalogs catalogs, List<Path> searched, Terminal terminal)
      throws IOException {
    KeyRename.Result rename =
        terminal.during("Checking the changes", () -> KeyRename.of(catalogs, from, to));
    List<String> doubts;
    try (ProjectSources sources =
        terminal.during(
            "Reading the sources",
            () -> new ProjectSources(modules, catalogs, searched, project.classPath()))) {
      SourceRename.apply(rename, sources, searched);
      outcome.finish(
          folder.path(), rename.change(), sources.changes(), terminal, "Would rename", "Renamed");
      doubts = sources.doubts();
    }
    if (!doubts.isEmpty()) {
      terminal.print("Left " + Terminal.count(doubts.size(), "place") + " for you to decide:");
      doubts.forEach(terminal::print);
    }
    terminal.print("Stored overrides are not changed: save those of " + from + " again.");
  }

  private List<Path> searchedFolders() throws IOException {
    if (owner != null && !templates.isEmpty()) {
      throw new WrongUsage(
          "--templates follows a key, not a placeholder. Drop it: the build shows the callers that name it.");
    }
    if (owner != null || (project.sources().isEmpty() && templates.isEmpty())) {
      return List.of();
    }
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new IOException("--sources needs Java's compiler. Run the tool with a JDK, not a JRE.");
    }
    return Stream.concat(project.sources().stream(), folder.templateFolders(templates).stream())
        .distinct()
        .toList();
  }

  private void requireKey(String key) {
    if (key.isBlank() || !Keys.normalize(key).equals(key)) {
      throw new WrongUsage(
          "'" + key + "' is no key. Write names with dots between, such as cart.title.");
    }
  }
}
