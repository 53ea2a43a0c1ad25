package dev.phrasebook.cli;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.StringKeys;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.UseChecker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** The templates to check, and the other places in which their keys may be defined. */
final class TemplateOptions {
  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description = "A folder of Thymeleaf templates to check too; may be repeated.")
  private List<Path> templates = new ArrayList<>();

  @Option(
      names = "--resources",
      paramLabel = "DIR",
      description =
          "A folder with messages.properties, if not the templates' parent; may be repeated.")
  private List<Path> resources = new ArrayList<>();

  @Option(
      names = "--other-catalog",
      paramLabel = "DIR",
      description = "Another locale folder whose keys the templates use; may be repeated.")
  private List<Path> otherCatalogs = new ArrayList<>();

  /** Returns the findings in templates. Those in texts are added to the analysis. */
  List<Finding> check(Analysis analysis) throws IOException {
    List<Path> folders = FolderOptions.existing("--templates", templates);
    List<Path> roots = new ArrayList<>(FolderOptions.existing("--resources", resources));
    List<Path> others = FolderOptions.existing("--other-catalog", otherCatalogs);
    if (folders.isEmpty()) {
      return List.of();
    }
    if (roots.isEmpty()) {
      folders.forEach(each -> roots.add(each.resolve("..").normalize()));
    }
    Set<String> bundled = StringKeys.inBundles(roots, folders);
    Predicate<String> definedElsewhere = bundled::contains;
    Predicate<String> startsElsewhere =
        start -> bundled.stream().anyMatch(key -> key.startsWith(start));
    for (Path other : others) {
      Analysis theirs = Analysis.of(new Analysis.Request(List.of(other), null, true));
      UseChecker own = StringKeys.checker(theirs, key -> false, start -> false);
      definedElsewhere = definedElsewhere.or(own::defines);
      startsElsewhere = startsElsewhere.or(own::startsOwnKey);
    }
    List<KeyUse> uses = StringKeys.inTemplates(folders);
    Analysis held = analysis.meeting(StringKeys.needs(analysis, uses));
    UseChecker checker = StringKeys.checker(held, definedElsewhere, startsElsewhere);
    return uses.stream().flatMap(use -> checker.check(use).stream()).toList();
  }
}
