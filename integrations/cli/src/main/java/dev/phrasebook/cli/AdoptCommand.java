package dev.phrasebook.cli;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.adopt.Adoption;
import dev.phrasebook.cli.edit.Catalogs;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.edit.ParameterUpdate;
import dev.phrasebook.cli.sources.ProjectSources;
import dev.phrasebook.code.project.CatalogFolders;
import dev.phrasebook.code.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "adopt",
    description = "Turns lookups by key into typed calls, and declares the messages' parameters.",
    footer = {
      "  phrasebook adopt src/main/resources/locales --sources src --class-path \"$JARS\" --dry-run",
      "  phrasebook adopt src/main/resources/locales --sources src --only src/main/java/com/acme/cart"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AdoptCommand implements Subcommand {
  private static final int ERRORS_SHOWN = 10;

  @Mixin private FolderOptions folder;
  @Mixin private ProjectOptions project;
  @Mixin private ChangeOptions outcome;

  @Option(
      names = "--only",
      paramLabel = "PATH",
      description = "Changes only the Java in this file or folder; may be repeated.")
  private List<Path> only = new ArrayList<>();

  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description =
          "A folder of templates, besides the one named templates beside DIR; may be repeated.")
  private List<Path> templates = new ArrayList<>();

  @Override
  public int run(Terminal terminal) throws IOException {
    if (project.sources().isEmpty()) {
      throw new WrongUsage("adopt has to see the code. Name its folders with --sources.");
    }
    folder.refuseBaseAndLibrary("adopt");
    Project modules = project.read(folder.path());
    Catalogs catalogs = RelatedCatalogs.read(folder, modules, terminal);
    Adoption.Plan plan =
        terminal.during("Compiling the sources", () -> plan(modules, catalogs, List.of()));
    ParameterUpdate.Result texts =
        terminal.during(
            "Declaring the parameters",
            () -> ParameterUpdate.of(catalogs, plan.parameters(), plan.settings()));
    List<FileChange> changes =
        Stream.of(texts.change().files(), texts.change().confirmations(), plan.sources())
            .flatMap(List::stream)
            .toList();
    Adoption.Plan result =
        changes.isEmpty()
            ? plan
            : terminal.during("Compiling the result", () -> plan(modules, texts.after(), changes));
    outcome.apply(folder.path(), changes, terminal);
    report(plan, texts, outcome.dryRun() ? plan.left() : result.left(), terminal);
    return 0;
  }

  /** Compiles the sources as they are with some changes, and plans what is left to do. */
  private Adoption.Plan plan(Project modules, Catalogs catalogs, List<FileChange> changes)
      throws IOException {
    CatalogFolders declared =
        modules
            .holding(folder.path())
            .filter(each -> !each.extending())
            .orElseThrow(
                () ->
                    new WrongUsage(
                        "No @Translations in the sources generates a class from %s. Annotate a package first."
                            .formatted(Source.display(folder.path()))));
    Analysis analysis = catalogs.all().get(0).analysis();
    if (!declared.lenient() && !analysis.errors().isEmpty()) {
      throw new IOException(
          "The texts have errors, which `phrasebook check` lists. Mend those first.");
    }
    List<Path> pages =
        Stream.concat(folder.templateFolders(templates).stream(), declared.templates().stream())
            .distinct()
            .toList();
    try (ProjectSources sources =
        ProjectSources.compiled(
            modules, catalogs, project.sources(), project.classPath(), changes)) {
      requireNone(sources.java().errors(), changes.isEmpty());
      return new Adoption(sources, declared, analysis.catalog(), chosen())
          .plan(pages, project.classPath(), modules.catalogs().size() == 1);
    }
  }

  private List<Path> chosen() {
    List<Path> paths = only.stream().map(path -> path.toAbsolutePath().normalize()).toList();
    for (Path path : paths) {
      if (!Files.exists(path)
          || project.sources().stream()
              .noneMatch(root -> path.startsWith(root) || root.startsWith(path))) {
        throw new WrongUsage(
            "--only names " + Source.display(path) + ", which is not among the sources.");
      }
    }
    return paths;
  }

  private static void requireNone(List<String> errors, boolean isUnchanged) throws IOException {
    if (!errors.isEmpty()) {
      throw new IOException(
          (isUnchanged
                  ? "Nothing was written, because the sources do not compile. Give their jars with"
                      + " --class-path, and the folders of generated code with --sources.\n"
                  : "Nothing was written, because the result would not compile. Leave these files out with --only.\n")
              + errors.stream().limit(ERRORS_SHOWN).collect(joining("\n"))
              + (errors.size() > ERRORS_SHOWN
                  ? "\n... " + Terminal.count(errors.size(), "error") + " in all"
                  : ""));
    }
  }

  private void report(
      Adoption.Plan plan, ParameterUpdate.Result texts, List<String> left, Terminal terminal) {
    if (!left.isEmpty()) {
      terminal.print("Left " + Terminal.count(left.size(), "place") + ":");
      left.forEach(terminal::print);
    }
    texts
        .refused()
        .forEach((key, reason) -> terminal.print(key + " keeps its parameters: " + reason));
    terminal.printEach(Terminal.Colour.YELLOW, "warning: ", texts.change().warnings());
    plan.mocking()
        .forEach(
            test ->
                terminal.print(
                    Source.display(test)
                        + " mocks what is replaced, and will get the real texts."));
    if (!plan.settings().isEmpty()) {
      terminal.print(
          "With jvm_locale in locale.yml, the JVM's locale chooses. It is read at each call.");
    }
    if (plan.rewritten() > 0) {
      terminal.print("A null argument now shows nothing, where MessageFormat showed \"null\".");
    }
    if (!texts.change().leaves().isEmpty()) {
      terminal.print("Stored overrides and files out with translators keep the old placeholders.");
    }
    terminal.print(
        "%s %s in %s. %s of %s uses are typed."
            .formatted(
                outcome.dryRun() ? "Would rewrite" : "Rewrote",
                Terminal.count(plan.rewritten(), "lookup"),
                Terminal.count(plan.sources().size(), "file"),
                Limits.show(plan.typed()),
                Limits.show(plan.uses())));
  }
}
