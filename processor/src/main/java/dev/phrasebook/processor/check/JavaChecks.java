package dev.phrasebook.processor.check;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.check.Coverage;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUsage;
import dev.phrasebook.analysis.uses.UseChecker;
import dev.phrasebook.code.read.JavaReader;
import dev.phrasebook.code.read.JavaUses;
import dev.phrasebook.code.read.TypedCall;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.check.ModuleUses.CatalogUses;
import dev.phrasebook.processor.compiler.Reporter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Has the module's classes read as javac analyses them, and reports after the last. The end of the
 * compilation would be too late for {@code -Werror}, and would leave all class files written.
 */
final class JavaChecks implements TaskListener {
  private final JavacTask task;
  private final Trees trees;
  private final Messager messager;
  private final Map<String, CatalogUses> catalogs = new LinkedHashMap<>();
  private final ModuleFiles files;
  private final CallChecks calls;
  private final Set<Tree> awaited = new HashSet<>();
  private @Nullable JavaReader reader;
  private boolean reported;

  /** Takes the catalogues with the strictest first. */
  JavaChecks(JavacTask task, Messager messager, List<CatalogUses> catalogs, ModuleFiles files) {
    this.task = task;
    this.trees = Trees.instance(task);
    this.messager = messager;
    this.files = files;
    this.calls = new CallChecks(task);
    catalogs.forEach(catalog -> this.catalogs.put(catalog.className(), catalog));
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
    if (reader == null) {
      Map<String, KeyIndex.Scope> methods = new HashMap<>();
      catalogs.forEach((name, catalog) -> methods.put(name, catalog.index().methods()));
      UseChecker any = catalogs.values().iterator().next().checker();
      reader = new JavaReader(task, methods, any::isKey, files::holdsKey);
    }
    if (!catalogs.containsKey(type.getQualifiedName().toString())) {
      for (TypedCall call : reader.read(path)) {
        calls.check(call, requireNonNull(catalogs.get(call.className())));
      }
    }
    if (awaited.remove(path.getLeaf()) && awaited.isEmpty()) {
      report();
    }
  }

  private void report() {
    if (reader == null || reported) {
      return;
    }
    reported = true;
    JavaUses uses = reader.finish();
    Set<String> shown = new HashSet<>();
    List<Map.Entry<TreePath, Finding>> findings = new StringChecks(catalogs, files).check(uses);
    Comparator<TreePath> inOrder =
        Comparator.comparing(JavaChecks::file).thenComparing(this::position);
    findings.sort(Map.Entry.comparingByKey(inOrder));
    for (Map.Entry<TreePath, Finding> each : findings) {
      TreePath place = each.getKey();
      Finding finding = each.getValue();
      // javac copies the annotations of a record's component to several members.
      if (shown.add(file(place) + position(place) + finding)) {
        trees.printMessage(
            Reporter.kind(finding.level()),
            finding.toString(),
            place.getLeaf(),
            place.getCompilationUnit());
      }
    }
    catalogs.values().forEach(catalog -> reportUnusedKeys(catalog, uses));
  }

  private static String file(TreePath place) {
    return place.getCompilationUnit().getSourceFile().getName();
  }

  private long position(TreePath place) {
    return trees.getSourcePositions().getStartPosition(place.getCompilationUnit(), place.getLeaf());
  }

  private void reportUnusedKeys(CatalogUses catalog, JavaUses uses) {
    Check.Level level = catalog.policy().level(Check.UNUSED_KEY);
    if (level == Check.Level.OFF) {
      return;
    }
    KeyUsage usage = new KeyUsage(catalog.index(), catalog.policy());
    catalog.templateUses().forEach(usage::add);
    files.addMentions(usage);
    uses.addTo(usage, Set.of(catalog.className()));
    List<String> unused = usage.unused();
    if (!unused.isEmpty()) {
      String message =
          "This module never calls "
              + Coverage.list(catalog.index().defaultLocale(), unused)
              + ". Delete what is dead, as prune --unused does, and list under ignore what other"
              + " modules or computed keys use.";
      messager.printMessage(
          Reporter.kind(level), new Finding(Check.UNUSED_KEY, level, "", null, message).toString());
    }
  }
}
