package dev.phrasebook.processor;

import dev.phrasebook.analysis.StringKeys;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.UseChecker;
import dev.phrasebook.internal.rule.Check;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Checks the uses of all the module's catalogues together. A string does not say which catalogue it
 * means, so a key is unknown only if none has it, and is then reported once, by the strictest.
 */
final class ModuleUses {
  private final ProcessingEnvironment environment;
  private final CompiledKeys compiled;
  private final List<Catalog> catalogs = new ArrayList<>();
  private final Set<String> bundled = new HashSet<>();
  private final Set<String> reportedPlaces = new HashSet<>();

  private record Catalog(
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
  }

  void add(
      String className, KeyIndex index, Policy policy, List<Path> templates, List<Path> resources) {
    compiled.exclude(className);
    bundled.addAll(StringKeys.inBundles(resources, templates));
    catalogs.add(
        new Catalog(
            className,
            index,
            policy,
            new UseChecker(index, policy, this::isKnown),
            StringKeys.inTemplates(templates)));
  }

  /** Reports on the templates, and has javac report on the calls when it gets to them. */
  void check(Reporter reporter) {
    catalogs.sort(Comparator.comparing(Catalog::strictness));
    for (Catalog catalog : catalogs) {
      for (KeyUse use : catalog.templateUses()) {
        catalog.checker().check(use).stream()
            .filter(finding -> isWorthReporting(use, finding))
            .forEach(reporter::add);
      }
      watchCalls(
          catalog,
          catalog.className().equals(catalogs.get(0).className()) ? this::isKnown : key -> true);
    }
  }

  private boolean isKnown(String key) {
    return bundled.contains(key)
        || catalogs.stream().anyMatch(catalog -> catalog.accountsFor(key))
        || compiled.contains(key);
  }

  private boolean isWorthReporting(KeyUse use, Finding finding) {
    return catalogs.stream().noneMatch(catalog -> catalog.accepts(use, finding.check()))
        && reportedPlaces.add(finding.check() + " " + finding.place());
  }

  private void watchCalls(Catalog catalog, Predicate<String> definedElsewhere) {
    Javac.task(environment)
        .ifPresent(
            task ->
                CallSites.watch(
                    task,
                    environment.getMessager(),
                    catalog.className(),
                    catalog.index(),
                    catalog.policy(),
                    new UseChecker(catalog.index(), catalog.policy(), definedElsewhere),
                    catalog.templateUses()));
  }
}
