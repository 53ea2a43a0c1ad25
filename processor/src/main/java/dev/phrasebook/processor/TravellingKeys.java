package dev.phrasebook.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.uses.CallArguments;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.UseChecker;
import dev.phrasebook.processor.KeyFlow.Arrival;
import dev.phrasebook.processor.KeyFlow.Role;
import dev.phrasebook.processor.KeyFlow.Site;
import dev.phrasebook.processor.ModuleUses.CatalogUses;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Reports the keys that are written far from their lookups, once javac has analysed the module's
 * last class. The end of the compilation would be too late for {@code -Werror}.
 */
final class TravellingKeys implements TaskListener {
  /** Braces are how Bean Validation takes a key. */
  private static final Pattern DOTTED =
      Pattern.compile("\\{?+[\\p{L}\\d_-]++\\.[\\p{L}\\d_.-]++}?");

  private static final Pattern NAMES_NO_KEYS =
      Pattern.compile(
          "(?:org\\.springframework|io\\.micrometer|com\\.fasterxml|org\\.mapstruct|java"
              + "|(?:jakarta|javax)\\.persistence)\\.(?!.*ResponseStatus).*");

  private static final Set<String> SETS_ATTRIBUTE =
      Set.of("addAttribute", "addFlashAttribute", "addObject", "setAttribute", "setVariable");

  private final JavacTask task;
  private final Trees trees;
  private final KeyFlow flow;
  private final List<UseChecker> checkers;
  private final ModuleFiles files;
  private final List<String> generated;
  private final Set<Tree> awaited = new HashSet<>();
  private final Map<Site, Values.Text> dotted = new LinkedHashMap<>();

  /** Takes the catalogues with the strictest first. */
  TravellingKeys(JavacTask task, KeyFlow flow, List<CatalogUses> catalogs, ModuleFiles files) {
    this.task = task;
    this.trees = Trees.instance(task);
    this.flow = flow;
    this.checkers = catalogs.stream().map(CatalogUses::checker).toList();
    this.files = files;
    this.generated = catalogs.stream().map(CatalogUses::className).toList();
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER) {
      event.getCompilationUnit().getTypeDecls().stream()
          .filter(ClassTree.class::isInstance)
          .forEach(awaited::add);
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      analyse(event.getTypeElement());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION) {
      report(); // Anything is left only if javac skipped a class.
    }
  }

  private void analyse(TypeElement type) {
    TreePath path = trees.getPath(type);
    if (path == null) {
      return;
    }
    if (!generated.contains(type.getQualifiedName().toString())) {
      Values values = new Values(trees, path);
      new FlowScanner(task, new Sources(trees, values), flow, checkers.get(0)).scan(path, null);
      new Literals(values).scan(path, null);
    }
    if (awaited.remove(path.getLeaf()) && awaited.isEmpty()) {
      report();
    }
  }

  private void report() {
    List<Arrival> arrivals = new ArrayList<>(flow.solve());
    arrivals.sort(Comparator.comparing(Arrival::role));
    Set<Site> settled = new HashSet<>();
    Map<Site, Finding> findings = new LinkedHashMap<>();
    for (Arrival arrival : arrivals) {
      Site site = arrival.site();
      if (arrival.role() == Role.CHECKED) {
        settled.add(site);
      } else if (!settled.contains(site)) {
        judge(arrival).ifPresent(finding -> findings.putIfAbsent(site, finding));
      }
      dotted.remove(site);
    }
    dotted.forEach(
        (site, text) -> slip(text, false).ifPresent(finding -> findings.put(site, finding)));
    dotted.clear();
    Comparator<Site> byFile = Comparator.comparing(site -> site.file().getSourceFile().getName());
    findings.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(byFile.thenComparing(site -> site.position(trees))))
        .forEach(each -> each.getKey().report(trees, each.getValue()));
  }

  private Optional<Finding> judge(Arrival arrival) {
    Values.Text key = arrival.key();
    UseChecker checker = arrival.checker();
    // Code often passes a finished sentence, or an empty string, where it passes keys.
    if (key.start().isEmpty() || (arrival.role() != Role.MARKED && key.start().contains(" "))) {
      return Optional.empty();
    }
    return switch (arrival.role()) {
      case CHECKED, OTHER -> Optional.empty();
      // A concatenated key may be one of many that the code merely tries.
      case LIKELY ->
          slip(
              key,
              arrival.site().tree() instanceof LiteralTree literal
                  && key.start().equals(literal.getValue()));
      case MARKED, KEY, CODE -> {
        if (!key.whole()) {
          yield checker.checkStart(key.start());
        }
        if (arrival.role() == Role.MARKED) {
          yield checker.check(KeyUse.required(key.start(), CallArguments.UNKNOWN)).stream()
              .findFirst();
        }
        yield checker.checkPassed(key.start(), arrival.role() == Role.CODE);
      }
    };
  }

  private Optional<Finding> slip(Values.Text text, boolean likely) {
    return checkers.stream()
        .flatMap(checker -> checker.checkSlip(text.start(), text.whole(), likely).stream())
        .filter(finding -> !files.isProperty(text.start()))
        .findFirst();
  }

  /**
   * Collects the strings that look like keys or go to templates, and checks the names of bundles.
   */
  private final class Literals extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Values values;

    Literals(Values values) {
      this.values = values;
    }

    @Override
    public @Nullable Void visitLiteral(LiteralTree literal, @Nullable Void nothing) {
      if (literal.getValue() instanceof String) {
        note();
      }
      return null;
    }

    @Override
    public @Nullable Void visitBinary(BinaryTree sum, @Nullable Void nothing) {
      if (sum.getKind() == Tree.Kind.PLUS) {
        note();
      }
      return super.visitBinary(sum, null);
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void nothing) {
      TreePath type = new TreePath(getCurrentPath(), annotation.getAnnotationType());
      return NAMES_NO_KEYS.matcher(String.valueOf(trees.getElement(type))).matches()
          ? null
          : super.visitAnnotation(annotation, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void nothing) {
      TreePath path = getCurrentPath();
      // A class loader or a module may lead to bundles that the compiler does not see.
      if (values.calls(path, "java.util.ResourceBundle", "getBundle")
          && !String.valueOf(trees.getElement(path)).matches(".*(?:ClassLoader|Module).*")) {
        TreePath argument = Values.argument(path, 0);
        Values.Text name = values.text(argument);
        if (name.whole() && !files.isBundle(name.start())) {
          checkers
              .get(0)
              .lostBundle(name.start())
              .ifPresent(finding -> Site.of(argument).report(trees, finding));
        }
      }
      if (call.getArguments().size() == 2
          && SETS_ATTRIBUTE.contains(values.name(path))
          && files.holdsKey(values.text(Values.argument(path, 0)).start())) {
        flow.sink(
            new Sources(trees, values).of(Values.argument(path, 1)), Role.LIKELY, checkers.get(0));
      }
      return super.visitMethodInvocation(call, null);
    }

    private void note() {
      if (getCurrentPath().getParentPath().getLeaf().getKind() == Tree.Kind.PLUS) {
        return; // The whole sum is noted.
      }
      Values.Text text = values.text(getCurrentPath());
      if (DOTTED.matcher(text.start()).matches()) {
        String key = text.start().replace("{", "").replace("}", "");
        dotted.put(Site.of(getCurrentPath()), new Values.Text(key, text.whole()));
      }
    }
  }
}
