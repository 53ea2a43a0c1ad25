package dev.phrasebook.cli.adopt;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.StringKeys;
import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.uses.CallArguments;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.sources.ProjectSources;
import dev.phrasebook.cli.sources.SourceFile;
import dev.phrasebook.code.project.CatalogFolders;
import dev.phrasebook.code.project.Roots;
import dev.phrasebook.code.read.Arrival;
import dev.phrasebook.code.read.BundleLoad;
import dev.phrasebook.code.read.JavaUses;
import dev.phrasebook.code.read.Need;
import dev.phrasebook.code.read.Syntax;
import dev.phrasebook.code.read.TypedCall;
import dev.phrasebook.internal.locale.Flag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Parameter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Decides what becomes of each use of a catalogue in sources that compile. */
public final class Adoption {
  /**
   * What is to change, and what is left.
   *
   * @param parameters what the called messages are to take, by key
   * @param settings those that are to be switched on
   * @param rewritten how many lookups become typed calls
   * @param typed how many uses are typed calls afterwards
   * @param uses how many there are in all
   * @param left the places that stay, each with its file, line and reason
   * @param mocking the files that mock what is replaced
   */
  public record Plan(
      List<FileChange> sources,
      Map<String, List<Parameter>> parameters,
      Set<String> settings,
      int rewritten,
      int typed,
      int uses,
      List<String> left,
      List<Path> mocking) {}

  private final ProjectSources sources;
  private final JavaUses java;
  private final CatalogFolders declared;
  private final CheckedCatalog catalog;
  private final List<Path> only;
  private final Program program;
  private final Effects effects;
  private final Reach reach;
  private final Parameters parameters;
  private final Map<CompilationUnitTree, FileRewrite> files = new LinkedHashMap<>();
  private final Set<String> called = new TreeSet<>();

  /**
   * Starts on the catalogue of one annotation.
   *
   * @param only the files and folders that may change; none for all
   */
  public Adoption(
      ProjectSources sources, CatalogFolders declared, CheckedCatalog catalog, List<Path> only) {
    this.sources = sources;
    this.declared = declared;
    this.catalog = catalog;
    this.only = only;
    java = sources.uses();
    program = new Program(sources.java());
    effects = new Effects(program, declared.className());
    Path home = Roots.sourceRoot(declared.source(), Keys.parent(declared.className()));
    reach = new Reach(program, home);
    parameters = new Parameters(program, catalog.signatures(), home);
  }

  /** Takes the folders of templates, the class path, and whether this is the only catalogue. */
  public Plan plan(List<Path> templates, List<Path> classPath, boolean isAlone) throws IOException {
    ConvertedBundles bundles =
        new ConvertedBundles(
            program, effects, java, catalog.signatures(), reach.resources(declared), classPath);
    List<BundleLoad> loads = new ArrayList<>();
    for (BundleLoad load : bundles.loads()) {
      if (isChosen(load.call()) && reach.sees(load.call())) {
        loads.add(load);
      } else {
        program.leave(load.call(), "it still loads a bundle that was converted, and will fail");
      }
    }
    boolean wantsJvm = loads.stream().anyMatch(load -> bundles.localeOf(load.call()) == null);
    // The setting would change the typed calls that there are, and a locale that is set would win.
    boolean jvmIsCurrent =
        (catalog.settings().flags().contains(Flag.JVM_LOCALE)
                || (wantsJvm && java.generatedNames().isEmpty()))
            && program.named("org.springframework.context.MessageSource") == null
            && sources.files().stream()
                .noneMatch(file -> file.text().contains("dev.phrasebook.I18n"));
    loads.forEach(
        load ->
            replace(load.call(), bundles.replacement(load, declared.className(), jvmIsCurrent)));

    boolean isScoped =
        java.lookups().stream()
            .anyMatch(each -> Syntax.name(each.call().getLeaf()).equals("scope"));
    Recipients recipients =
        new Recipients(
            program, bundles, catalog.signatures(), declared.className(), isAlone && !isScoped);
    List<Use> uses =
        Uses.in(program, java.lookups()).stream()
            .filter(
                use ->
                    !recipients.isForeign(use)
                        && !sources.isInOtherModule(sources.java().file(use.call())))
            .toList();
    Mocks mocks = new Mocks(program);
    Equivalence equivalence =
        new Equivalence(program, effects, new Locales(program, bundles, jvmIsCurrent), catalog);
    List<Use> rewritten = rewrite(uses, recipients, equivalence, mocks);
    int typed = addTypedCalls();
    keepNeededNames(templates);

    List<FileChange> changes = files.values().stream().map(FileRewrite::finish).toList();
    return new Plan(
        changes,
        parameters.of(called, remainingStrings()),
        jvmIsCurrent && !catalog.settings().flags().contains(Flag.JVM_LOCALE)
            ? Set.of(Flag.JVM_LOCALE.id())
            : Set.of(),
        rewritten.size(),
        typed + rewritten.size(),
        typed + (int) uses.stream().filter(use -> isChosen(use.call())).count(),
        sources.files().stream().flatMap(SourceFile::doubts).toList(),
        mocks.ofAny(rewritten));
  }

  /** The callers in files that may not change yet have their say in the parameters too. */
  private List<Use> rewrite(
      List<Use> uses, Recipients recipients, Equivalence equivalence, Mocks mocks) {
    Map<String, String> chains = new HashMap<>();
    addChains(catalog.root(), "", chains);
    List<Use> rewritten = new ArrayList<>();
    for (Use use : uses) {
      try {
        Unproved.unless(!mocks.mayStub(use), "this test mocks what it calls");
        String key = recipients.keyOf(use);
        Rewrite rewrite = equivalence.prove(use, key);
        Unproved.unless(
            reach.sees(use.call()),
            "nothing shows that its module can see " + declared.className());
        parameters.addCaller(key, rewrite.values());
        if (isChosen(use.call())) {
          replace(
              use.call(),
              rewrite.code(declared.className(), requireNonNull(chains.get(key)), sources.java()));
          rewritten.add(use);
          called.add(key);
        }
      } catch (Unproved left) {
        if (isChosen(use.call())) {
          program.leave(use.call(), String.valueOf(left.getMessage()));
        }
        if (use.kind() == Use.Kind.SPRING && use.arguments().values().isEmpty()) {
          parameters.keepNames(program.constants().text(use.key()).start());
        }
      }
    }
    return rewritten;
  }

  private static void addChains(
      Accessor.Namespace namespace, String above, Map<String, String> chains) {
    for (Accessor member : namespace.members()) {
      if (member instanceof Accessor.Namespace inner) {
        addChains(inner, Keys.join(above, inner.name()), chains);
      } else {
        chains.putIfAbsent(member.key(), Keys.join(above, member.name()));
      }
    }
  }

  /** Returns how many of them are in the chosen files. */
  private int addTypedCalls() {
    int chosen = 0;
    for (TypedCall call : java.typedCalls()) {
      if (call.className().equals(declared.className())) {
        if (call.path().getLeaf() instanceof MethodInvocationTree) {
          parameters.addCaller(call.key(), Syntax.arguments(call.path()));
        } else {
          parameters.addReference(call.key());
        }
        if (isChosen(call.path())) {
          called.add(call.key());
          chosen++;
        }
      }
    }
    return chosen;
  }

  /** Constraints fill in numbered names, and only these are handed to a script as a pattern. */
  private void keepNeededNames(List<Path> templates) {
    for (Arrival arrival : java.arrivals()) {
      if (arrival.demand().need() == Need.CODE || arrival.demand().need() == Need.MESSAGE) {
        parameters.keepNames(arrival.key().start().replaceAll("[{}]", ""));
      }
    }
    for (KeyUse use : StringKeys.inTemplates(templates)) {
      if (use.arguments().equals(CallArguments.NONE)
          || use.arguments() instanceof CallArguments.Named) {
        parameters.keepNames(use.key());
      }
    }
  }

  private Set<String> remainingStrings() {
    return java.strings().stream()
        .filter(
            string -> {
              FileRewrite file = files.get(string.place().getCompilationUnit());
              return file == null || file.keeps(string.place());
            })
        .map(string -> string.text().start())
        .collect(toSet());
  }

  private void replace(TreePath expression, List<Piece> code) {
    files
        .computeIfAbsent(
            expression.getCompilationUnit(), unit -> new FileRewrite(program, effects, unit))
        .replace(expression, code);
  }

  private boolean isChosen(TreePath code) {
    return only.isEmpty() || only.stream().anyMatch(sources.java().file(code).path()::startsWith);
  }
}
