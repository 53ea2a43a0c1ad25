package dev.phrasebook.processor.check;

import dev.phrasebook.analysis.Inputs;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.UseChecker;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.compiler.Javac;
import dev.phrasebook.processor.compiler.Reporter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;

/**
 * Checks the uses of all the module's catalogues together. Only a generated class's translator says
 * which catalogue it means. Any other key is unknown only if none has it, and is then reported
 * once, by the strictest.
 */
public final class ModuleUses {
  private final ProcessingEnvironment environment;
  private final CompiledKeys compiled;
  private final ModuleFiles files;
  private final List<CatalogUses> catalogs = new ArrayList<>();
  private final Set<String> reportedPlaces = new HashSet<>();

  /**
   * One generated class, with its keys' uses in templates.
   *
   * @param checker the rules for a key that may be in any catalogue or bundle
   * @param ownChecker those for a key that is given to this class's own translator
   */
  record CatalogUses(
      Element annotated,
      String className,
      KeyIndex index,
      Policy policy,
      UseChecker checker,
      UseChecker ownChecker,
      List<KeyUse> templateUses) {
    Check.Level strictness() {
      return policy.level(Check.UNKNOWN_KEY);
    }

    boolean accountsFor(String key) {
      return checker.defines(key) || policy.ignores(Check.UNKNOWN_KEY, index.defaultLocale(), key);
    }

    boolean accepts(KeyUse use, Check check) {
      return checker.defines(use.key())
          && checker.check(use).stream().noneMatch(finding -> finding.check() == check);
    }
  }

  /** Starts with no catalogue. */
  public ModuleUses(ProcessingEnvironment environment, CompiledKeys compiled) {
    this.environment = environment;
    this.compiled = compiled;
    this.files = new ModuleFiles(environment);
  }

  /** Adds a class that the module generates. */
  public void add(
      Element annotated,
      String className,
      KeyIndex index,
      Policy policy,
      Inputs folders,
      List<KeyUse> templateUses) {
    compiled.exclude(className);
    files.add(folders);
    catalogs.add(
        new CatalogUses(
            annotated,
            className,
            index,
            policy,
            new UseChecker(
                index,
                policy,
                key -> isKnownBeside(className, key),
                this::startsAnyKey,
                this::inLibrary),
            new UseChecker(index, policy, files.bundled()::contains, this::startsBundledKey),
            templateUses));
  }

  /** Reports on the templates, and has javac report on the calls when it gets to them. */
  public void check(Reporter reporter) {
    catalogs.sort(Comparator.comparing(CatalogUses::strictness));
    for (CatalogUses catalog : catalogs) {
      reporter.turnTo(catalog.annotated());
      for (KeyUse use : catalog.templateUses()) {
        catalog.checker().check(use).stream()
            .filter(finding -> isWorthReporting(use, finding))
            .forEach(reporter::add);
      }
    }
    if (!catalogs.isEmpty()) {
      Javac.task(environment)
          .ifPresent(
              task ->
                  task.addTaskListener(
                      new JavaChecks(task, environment.getMessager(), catalogs, files)));
    }
  }

  private boolean startsAnyKey(String start) {
    return catalogs.stream().anyMatch(catalog -> catalog.checker().startsOwnKey(start))
        || startsBundledKey(start)
        || compiled.hasStart(start);
  }

  private boolean startsBundledKey(String start) {
    String next = files.bundled().ceiling(start);
    return next != null && next.startsWith(start);
  }

  private boolean isKnownBeside(String className, String key) {
    return files.bundled().contains(key)
        || catalogs.stream()
            .anyMatch(catalog -> !catalog.className().equals(className) && catalog.accountsFor(key))
        || compiled.contains(key);
  }

  /** A library serves only what the module's catalogues and bundles lack. */
  private Optional<KeyIndex.Parameters> inLibrary(String key) {
    return files.bundled().contains(key)
            || catalogs.stream().anyMatch(catalog -> catalog.index().defines(key))
        ? Optional.empty()
        : compiled.parameters(key);
  }

  private boolean isWorthReporting(KeyUse use, Finding finding) {
    return catalogs.stream().noneMatch(catalog -> catalog.accepts(use, finding.check()))
        && reportedPlaces.add(finding.check() + " " + finding.place());
  }
}
