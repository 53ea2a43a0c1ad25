package dev.phrasebook.processor.check;

import static java.util.function.Predicate.not;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.uses.CallArguments;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.UseChecker;
import dev.phrasebook.code.read.Arrival;
import dev.phrasebook.code.read.BundleLoad;
import dev.phrasebook.code.read.Demand;
import dev.phrasebook.code.read.JavaUses;
import dev.phrasebook.code.read.KeyText;
import dev.phrasebook.code.read.Lookup;
import dev.phrasebook.code.read.Need;
import dev.phrasebook.code.read.Provider;
import dev.phrasebook.code.read.Syntax;
import dev.phrasebook.code.read.WrittenString;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.check.ModuleUses.CatalogUses;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes findings of the keys that a module's Java writes as strings. */
final class StringChecks {
  /** Braces are how Bean Validation takes a key. */
  private static final Pattern DOTTED =
      Pattern.compile("\\{?+[\\p{L}\\d_-]++\\.[\\p{L}\\d_.-]++}?");

  private static final Pattern NAMES_NO_KEYS =
      Pattern.compile(
          "(?:org\\.springframework|io\\.micrometer|com\\.fasterxml|org\\.mapstruct|java"
              + "|(?:jakarta|javax)\\.persistence)\\.(?!.*ResponseStatus).*");

  /** In a shorter string, another letter makes another word. */
  private static final int SHORTEST_TYPO = 4;

  private final Map<String, CatalogUses> catalogs;
  private final CatalogUses strictest;
  private final ModuleFiles files;
  private final List<Map.Entry<TreePath, Finding>> findings = new ArrayList<>();

  /** The strings that need no search for a typo, since more is known of them. */
  private final Set<Tree> judged = new HashSet<>();

  /** Takes the catalogues by their classes, with the strictest first. */
  StringChecks(Map<String, CatalogUses> catalogs, ModuleFiles files) {
    this.catalogs = catalogs;
    this.strictest = catalogs.values().iterator().next();
    this.files = files;
  }

  List<Map.Entry<TreePath, Finding>> check(JavaUses uses) {
    uses.bundles().stream()
        .map(BundleLoad::name)
        .filter(KeyText::whole)
        .distinct()
        .forEach(name -> files.addBundle(name.start()));
    checkLookups(uses.lookups());
    Map<Tree, List<Arrival>> byPlace = new LinkedHashMap<>();
    uses.arrivals()
        .forEach(
            each ->
                byPlace
                    .computeIfAbsent(each.place().getLeaf(), unused -> new ArrayList<>())
                    .add(each));
    byPlace.values().forEach(this::checkArrivals);
    for (WrittenString string : uses.strings()) {
      String text = string.text().start();
      if (!string.isOperand()
          && !judged.contains(string.place().getLeaf())
          && DOTTED.matcher(text).matches()
          && !NAMES_NO_KEYS.matcher(string.annotation()).matches()) {
        add(
            string.place(),
            slip(
                new KeyText(text.replace("{", "").replace("}", ""), string.text().whole()), false));
      }
    }
    for (BundleLoad load : uses.bundles()) {
      if (load.required() && load.name().whole() && !files.isBundle(load.name().start())) {
        add(Syntax.argument(load.call(), 0), strictest.checker().lostBundle(load.name().start()));
      }
    }
    return findings;
  }

  /** A file that asks whether a key exists is ready for its absence. */
  private void checkLookups(List<Lookup> lookups) {
    Set<List<?>> tested = new HashSet<>();
    for (Lookup lookup : lookups) {
      if (lookup.demand().need() == Need.TESTED && lookup.key().whole()) {
        tested.add(List.of(lookup.call().getCompilationUnit(), key(lookup.demand(), lookup.key())));
      }
    }
    for (Lookup lookup : lookups) {
      if (lookup.isSettled()) {
        String key = key(lookup.demand(), lookup.key());
        boolean isTested =
            Keys.lineage(key)
                .anyMatch(
                    each -> tested.contains(List.of(lookup.call().getCompilationUnit(), each)));
        for (Finding finding : check(key, lookup.demand())) {
          if (!isTested || finding.check() == Check.WRONG_ARGUMENTS) {
            findings.add(Map.entry(lookup.place(), finding));
          }
        }
      }
    }
  }

  /** A key that is in no particular catalogue is unknown only to the strictest. */
  private List<Finding> check(String key, Demand demand) {
    List<Finding> found = new ArrayList<>();
    for (CatalogUses catalog : catalogs.values()) {
      KeyIndex index = catalog.index();
      boolean isOwn = demand.provider().name().equals(catalog.className());
      boolean isAsked =
          demand.provider().kind() == Provider.Kind.ANY
              && (catalog.equals(strictest) || index.has(key));
      CallArguments arguments = demand.arguments();
      boolean mayCount = !(arguments instanceof CallArguments.Positional);
      if (arguments instanceof CallArguments.Named named) {
        mayCount = named.names().contains(Plural.COUNT);
        KeyIndex.Parameters taken = index.parameters().get(key);
        if (taken != null && !taken.names().contains(Plural.COUNT)) {
          arguments =
              new CallArguments.Named(
                  named.names().stream().filter(not(Plural.COUNT::equals)).toList());
        }
      }
      // With a count, a namespace that has such forms is a plural.
      if ((isOwn || isAsked) && !(mayCount && !index.has(key) && index.has(key + ".other"))) {
        found.addAll(
            (isOwn ? catalog.ownChecker() : catalog.checker())
                .check(KeyUse.required(key, arguments)));
      }
    }
    return found;
  }

  /** Takes all the ways of one written string. */
  private void checkArrivals(List<Arrival> all) {
    List<Arrival> arrivals = new ArrayList<>(all);
    arrivals.sort(Comparator.comparing(each -> each.demand().need()));
    TreePath place = arrivals.get(0).place();
    if (arrivals.stream().anyMatch(each -> each.settled() && !isOfOtherModule(each.demand()))) {
      judged.add(place.getLeaf());
      return;
    }
    // Where it goes says little if the code is ready for its absence, or adds to it.
    if (arrivals.stream()
        .anyMatch(
            each -> isExcused(each) || !each.key().equals(new KeyText(each.written(), true)))) {
      arrivals.removeIf(each -> each.demand().need() == Need.AMONG_KEYS);
    }
    Optional<Finding> finding =
        arrivals.stream()
            .flatMap(each -> judge(each).stream())
            .findFirst()
            .or(() -> wrongArguments(arrivals));
    add(place, finding);
    if (finding.isPresent()
        || arrivals.stream()
            .map(each -> each.demand().need())
            .anyMatch(
                need ->
                    need == Need.OTHER
                        || (need != Need.AMONG_KEYS && need.compareTo(Need.LIKELY) <= 0))) {
      judged.add(place.getLeaf());
    }
  }

  private static boolean isExcused(Arrival arrival) {
    return arrival.demand().need().compareTo(Need.OPTIONAL) >= 0
        && arrival.demand().provider().kind() != Provider.Kind.UNKNOWN;
  }

  /** The code may choose among its lookups by the key, so one that fits is enough. */
  private Optional<Finding> wrongArguments(List<Arrival> arrivals) {
    Optional<Finding> fault = Optional.empty();
    for (Arrival arrival : arrivals) {
      if (arrival.demand().need() == Need.REQUIRED && arrival.key().whole()) {
        fault =
            check(key(arrival.demand(), arrival.key()), arrival.demand()).stream()
                .filter(finding -> finding.check() == Check.WRONG_ARGUMENTS)
                .findFirst();
        if (fault.isEmpty()) {
          break;
        }
      }
    }
    return fault;
  }

  private Optional<Finding> judge(Arrival arrival) {
    Demand demand = arrival.demand();
    boolean isForeign = isOfOtherModule(demand);
    Need need = isForeign && demand.need().compareTo(Need.LIKELY) < 0 ? Need.LIKELY : demand.need();
    String key = (isForeign ? "" : demand.provider().scope()) + arrival.key().start();
    // Code often passes a finished sentence, or an empty string, where it passes keys.
    if (arrival.written().isEmpty() || (need != Need.MARKED && key.contains(" "))) {
      return Optional.empty();
    }
    CatalogUses own = catalogs.get(demand.provider().name());
    UseChecker checker = own == null ? strictest.checker() : own.ownChecker();
    boolean whole = arrival.key().whole();
    // A concatenated key may be one of many that the code merely tries.
    boolean isAsWritten =
        arrival.place().getLeaf() instanceof LiteralTree && key.equals(arrival.written());
    return switch (need) {
      case MARKED ->
          whole
              ? checker.check(KeyUse.required(key, CallArguments.UNKNOWN)).stream().findFirst()
              : checker.checkStart(key);
      case REQUIRED, CODE ->
          whole ? checker.checkPassed(key, need == Need.CODE) : checker.checkStart(key);
      case STORED, LIKELY ->
          arrival.written().length() < SHORTEST_TYPO
              ? Optional.empty()
              : slip(new KeyText(key, whole), isAsWritten)
                  .or(
                      () ->
                          need == Need.STORED && isAsWritten && whole && !files.isProperty(key)
                              ? checker.checkStored(key)
                              : Optional.empty());
      case AMONG_KEYS ->
          checker
              .checkAmongKeys(key)
              .filter(
                  finding -> key.chars().anyMatch(Character::isLetter) && !files.isProperty(key));
      default -> Optional.empty();
    };
  }

  /** Whether a lookup asks a class whose keys the module may not know, such as a library's. */
  private boolean isOfOtherModule(Demand demand) {
    return demand.provider().kind() == Provider.Kind.CATALOG
        && !catalogs.containsKey(demand.provider().name());
  }

  private Optional<Finding> slip(KeyText text, boolean likely) {
    return catalogs.values().stream()
        .flatMap(
            catalog -> catalog.checker().checkSlip(text.start(), text.whole(), likely).stream())
        .filter(finding -> !files.isProperty(text.start()))
        .findFirst();
  }

  private static String key(Demand demand, KeyText key) {
    return Keys.normalize(demand.provider().scope() + key.start());
  }

  private void add(TreePath place, Optional<Finding> finding) {
    finding.ifPresent(each -> findings.add(Map.entry(place, each)));
  }
}
