package dev.phrasebook.processor;

import com.sun.source.util.JavacTask;
import dev.phrasebook.analysis.Inputs;
import dev.phrasebook.analysis.StringKeys;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUsage;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.UseChecker;
import dev.phrasebook.internal.rule.Check;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;

/**
 * Checks the uses of all the module's catalogues together. Only a generated class's translator says
 * which catalogue it means. Any other key is unknown only if none has it, and is then reported
 * once, by the strictest.
 */
final class ModuleUses {
  private final ProcessingEnvironment environment;
  private final CompiledKeys compiled;
  private final ModuleFiles files;
  private final List<CatalogUses> catalogs = new ArrayList<>();
  private final Set<String> bundled = new HashSet<>();
  private final Set<String> reportedPlaces = new HashSet<>();

  /** One generated class, with the rules for its keys and their uses in templates. */
  record CatalogUses(
      Element annotated,
      String className,
      KeyIndex index,
      Policy policy,
      UseChecker checker,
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

  ModuleUses(ProcessingEnvironment environment, CompiledKeys compiled) {
    this.environment = environment;
    this.compiled = compiled;
    this.files = new ModuleFiles(environment);
  }

  void add(
      Element annotated,
      String className,
      KeyIndex index,
      Policy policy,
      Inputs folders,
      List<KeyUse> templateUses) {
    compiled.exclude(className);
    files.add(folders);
    bundled.addAll(StringKeys.inBundles(folders.resources(), folders.templates()));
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
            templateUses));
  }

  /** Reports on the templates, and has javac report on the calls when it gets to them. */
  void check(Reporter reporter) {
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
      Javac.task(environment).ifPresent(this::watchCalls);
    }
  }

  private boolean startsAnyKey(String start) {
    return catalogs.stream().anyMatch(catalog -> catalog.checker().startsOwnKey(start))
        || startsBundledKey(start)
        || compiled.hasStart(start);
  }

  private boolean startsBundledKey(String start) {
    return bundled.stream().anyMatch(key -> key.startsWith(start));
  }

  private boolean isKnownBeside(String className, String key) {
    return bundled.contains(key)
        || catalogs.stream()
            .anyMatch(catalog -> !catalog.className().equals(className) && catalog.accountsFor(key))
        || compiled.contains(key);
  }

  /** A library serves only what the module's catalogues and bundles lack. */
  private Optional<KeyIndex.Parameters> inLibrary(String key) {
    return bundled.contains(key)
            || catalogs.stream().anyMatch(catalog -> catalog.index().defines(key))
        ? Optional.empty()
        : compiled.parameters(key);
  }

  private boolean isWorthReporting(KeyUse use, Finding finding) {
    return catalogs.stream().noneMatch(catalog -> catalog.accepts(use, finding.check()))
        && reportedPlaces.add(finding.check() + " " + finding.place());
  }

  private void watchCalls(JavacTask task) {
    KeyFlow flow = new KeyFlow();
    for (CatalogUses catalog : catalogs) {
      KeyIndex index = catalog.index();
      Policy policy = catalog.policy();
      boolean isStrictest = catalog.className().equals(catalogs.get(0).className());
      JavaUses.Checkers checkers =
          new JavaUses.Checkers(
              new UseChecker(index, policy, bundled::contains, this::startsBundledKey),
              isStrictest
                  ? catalog.checker()
                  : new UseChecker(index, policy, key -> true, start -> true));
      KeyUsage usage = new KeyUsage(index, policy);
      catalog.templateUses().forEach(usage::add);
      if (policy.level(Check.UNUSED_KEY) != Check.Level.OFF) {
        files.addMentions(usage);
      }
      Messager messager = environment.getMessager();
      task.addTaskListener(new CallSites(task, messager, catalog, checkers, usage, flow));
    }
    task.addTaskListener(new TravellingKeys(task, flow, catalogs, files));
  }
}
