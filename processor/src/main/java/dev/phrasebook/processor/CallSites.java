package dev.phrasebook.processor;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.check.Coverage;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUsage;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.ModuleUses.CatalogUses;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Checks the module's calls of one generated class, as javac finishes analysing each class. */
final class CallSites extends TreePathScanner<@Nullable Void, @Nullable Void>
    implements TaskListener {
  private final JavacTask task;
  private final Trees trees;
  private final Messager messager;
  private final String className;
  private final Policy policy;
  private final KeyIndex index;
  private final JavaUses.Checkers checkers;
  private final KeyFlow flow;
  private final KeyUsage usage;
  private final Map<Element, String> keysByMethod = new HashMap<>();
  private boolean analysed;

  CallSites(
      JavacTask task,
      Messager messager,
      CatalogUses catalog,
      JavaUses.Checkers checkers,
      KeyUsage usage,
      KeyFlow flow) {
    this.task = task;
    this.trees = Trees.instance(task);
    this.messager = messager;
    this.className = catalog.className();
    this.policy = catalog.policy();
    this.index = catalog.index();
    this.checkers = checkers;
    this.flow = flow;
    this.usage = usage;
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      analyse(event.getTypeElement());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION && analysed) {
      reportUnusedKeys();
    }
  }

  private void analyse(TypeElement type) {
    if (type.getQualifiedName().contentEquals(className)) {
      analysed = true;
      return;
    }
    TypeElement generated =
        keysByMethod.isEmpty() ? task.getElements().getTypeElement(className) : null;
    if (generated != null) {
      findMethods(index.methods(), generated, true);
    }
    TreePath path = trees.getPath(type);
    if (path != null) {
      scan(path, null);
      checkLiteralKeys(path);
    }
  }

  private void checkLiteralKeys(TreePath type) {
    Values values = new Values(trees, type);
    JavaUses uses = new JavaUses(index, usage, checkers, flow, new Sources(trees, values));
    new LiteralKeys(task, values, className, usage, uses).scan(type, null);
    Set<String> reported = new HashSet<>();
    uses.check(
        (finding, site) -> {
          // javac copies the annotations of a record's component to several members.
          if (reported.add(site.position(trees) + " " + finding)) {
            site.report(trees, finding);
          }
        });
  }

  private void reportUnusedKeys() {
    Check.Level level = policy.level(Check.UNUSED_KEY);
    List<String> unused = level == Check.Level.OFF ? List.of() : usage.unused();
    if (!unused.isEmpty()) {
      String message =
          "This module never calls "
              + Coverage.list(index.defaultLocale(), unused)
              + ". Delete what is dead, as prune --unused does, and list under ignore what other"
              + " modules or computed keys use.";
      messager.printMessage(
          Reporter.kind(level), new Finding(Check.UNUSED_KEY, level, "", null, message).toString());
    }
  }

  private void findMethods(KeyIndex.Scope scope, Element type, boolean isRoot) {
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      String name = method.getSimpleName().toString();
      boolean bindsRoot = isRoot && name.equals("in");
      KeyIndex.Scope inner = bindsRoot ? scope : scope.scopes().get(name);
      String key = scope.keys().get(name);
      if (inner != null) {
        findMethods(inner, task.getTypes().asElement(method.getReturnType()), bindsRoot);
      } else if (key != null) {
        keysByMethod.put(method, key);
      }
    }
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void nothing) {
    Element method = trees.getElement(getCurrentPath());
    String key = keysByMethod.get(method);
    if (key != null) {
      usage.key(key);
      SwappedArguments.check(call, (ExecutableElement) method)
          .ifPresent(fault -> reportSwap(call, key, fault));
    }
    return super.visitMethodInvocation(call, null);
  }

  private void reportSwap(MethodInvocationTree call, String key, String fault) {
    Check check = Check.SWAPPED_ARGUMENTS;
    if (!policy.silences(check, index.defaultLocale(), key)) {
      String text = "[%s] %s.%s %s".formatted(check.id(), index.defaultLocale(), key, fault);
      trees.printMessage(
          Reporter.kind(policy.level(check)), text, call, getCurrentPath().getCompilationUnit());
    }
  }

  @Override
  public @Nullable Void visitMemberReference(
      MemberReferenceTree reference, @Nullable Void nothing) {
    String key = keysByMethod.get(trees.getElement(getCurrentPath()));
    if (key != null) {
      usage.key(key);
    }
    return super.visitMemberReference(reference, null);
  }
}
